import type { FieldModel } from './field.ts';
import { withName } from './texts.ts';

/** Time for the focus to move, and for screen readers to find a live region that is new. */
const DELAY = 150;
/** The lines are then removed, so that nobody meets them again when reading through the page. */
const LIFETIME = 7000;

export interface Line {
  id: number;
  text: string;
  message: Element;
}

const textOf = (node: Node | null | undefined): string =>
  node?.textContent?.replace(/\s+/g, ' ').trim() ?? '';

/** The name that a screen reader gives a control or a group. */
function nameOf(control: Element): string {
  const root = control.getRootNode() as Document;
  const labelledBy = control.getAttribute('aria-labelledby')?.split(' ') ?? [];
  return (
    labelledBy.map((id) => textOf(root.getElementById(id))).join(' ') ||
    control.getAttribute('aria-label') ||
    textOf((control as HTMLInputElement).labels?.[0] ?? control.querySelector(':scope > legend')) ||
    (control.getAttribute('placeholder') ?? '')
  );
}

/**
 * Says each error that appears once, with its field's name. An alert for each Message would have no name,
 * and would repeat the error of the field that gets the focus, which is read with its control.
 */
export class Announcer {
  /** Undefined until there is a use for the live region. */
  lines: readonly Line[] | undefined;
  private readonly queue = new Map<Element, FieldModel>();
  private readonly listeners = new Set<() => void>();
  private readonly isWaiting: () => boolean;
  /** What has taken the focus along with the errors in the queue. */
  private focused: Element | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private count = 0;

  /** `isWaiting` tells of a submit that may yet fail and move the focus. */
  constructor(isWaiting: () => boolean) {
    this.isWaiting = isWaiting;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => {
      this.listeners.delete(listener);
      clearTimeout(this.timer);
      if (this.queue.size > 0) this.later();
    };
  };

  private show(lines: readonly Line[]): void {
    this.lines = lines;
    for (const listener of this.listeners) listener();
  }

  private later(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.isWaiting() ? this.later() : this.speak()), DELAY);
  }

  /** A Message has appeared, or has new words. */
  add(message: Element, field: FieldModel): void {
    this.queue.set(message, field);
    if (!this.lines) this.show([]);
    this.later();
  }

  /** A Message has gone. */
  remove(message: Element): void {
    this.queue.delete(message);
    if (this.lines?.some((line) => line.message === message))
      this.show(this.lines.filter((line) => line.message !== message));
  }

  noteFocus(target: Element): void {
    this.focused = target;
    setTimeout(() => {
      if (this.queue.size === 0) this.focused = undefined;
    });
  }

  private speak(): void {
    const lines: Line[] = [];
    const said = new Set<string>();
    for (const [message, field] of this.queue) {
      const describes = `[aria-describedby~="${CSS.escape(message.id)}"]`;
      // A Message outside the Field may repeat one inside it.
      const words = `${field.key} ${textOf(message)}`;
      if (said.has(words) || this.focused?.matches(describes)) continue;
      said.add(words);
      const control = (message.getRootNode() as Document).querySelector(describes) ?? field.controls[0];
      // A group's description is read when the focus enters it.
      if (this.focused && control?.contains(this.focused)) continue;
      lines.push({
        id: this.count++,
        message,
        text: withName(control ? nameOf(control) : '', textOf(message)),
      });
    }
    this.queue.clear();
    this.focused = undefined;
    this.show(lines);
    if (lines.length > 0) this.timer = setTimeout(() => this.show([]), LIFETIME);
  }
}
