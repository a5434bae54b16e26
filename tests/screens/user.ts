import { expect } from 'vitest';
import { findLayoutFaults, readFocus, readTexts, type Focus } from './in-page.ts';

/** What a browser must offer for the flows to run in it. There is no pointer. */
export interface Driver {
  /** Presses a key with its modifiers, as in `['Shift', 'Tab']`. */
  press: (keys: string[]) => Promise<void>;
  type: (text: string) => Promise<void>;
  run: <Result>(inPage: (argument: string) => Result, argument: string) => Promise<Result>;
  /** Called when the screen has reached a state that is worth a picture. */
  onCheckpoint?: (name: string) => Promise<unknown>;
}

const MOST_TAB_STOPS = 30;

/** Someone with a keyboard. Each check waits until it holds. */
export class User {
  readonly #driver: Driver;

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  /** `Mod` is Command on a Mac, and Control elsewhere. */
  async press(...chords: string[]): Promise<void> {
    const mod = navigator.platform.startsWith('Mac') ? 'Meta' : 'Control';
    for (const chord of chords) await this.#driver.press(chord.replace('Mod', mod).split('+'));
  }

  type(text: string): Promise<void> {
    return this.#driver.type(text);
  }

  async replaceText(text: string): Promise<void> {
    await this.press('Mod+a', 'Backspace');
    if (text) await this.type(text);
  }

  async tabTo(name: string, chord: 'Tab' | 'Shift+Tab' = 'Tab'): Promise<void> {
    const passed: string[] = [];
    while (passed.at(-1) !== name) {
      if (passed.length === MOST_TAB_STOPS) expect.fail(`${chord} missed "${name}": ${passed.join(', ')}`);
      await this.press(chord);
      passed.push((await this.#focus()).name);
    }
    await this.isOn(name);
  }

  async isOn(name: string, more?: Partial<Focus>): Promise<void> {
    await expect.poll(() => this.#focus()).toMatchObject({ name, visible: true, ...more });
  }

  /** The text of every element that matches. */
  async sees(selector: string, texts: string[]): Promise<void> {
    await expect.poll(() => this.#driver.run(readTexts, selector), { message: selector }).toEqual(texts);
  }

  async checkpoint(name: string): Promise<void> {
    await expect.poll(() => this.#driver.run(findLayoutFaults, ''), { message: name }).toEqual([]);
    await this.#driver.onCheckpoint?.(name);
  }

  #focus(): Promise<Focus> {
    return this.#driver.run(readFocus, '');
  }
}
