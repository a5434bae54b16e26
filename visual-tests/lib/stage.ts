import type { Browser, Page } from 'playwright';
import type { Shot } from '../shots.ts';
import { mount, prepare, settle, unmount, type Rendered } from './in-page.ts';
import { cropToContent, decode, type Picture } from './picture.ts';

const VIEWPORT = { width: 1200, height: 800 };
const CONTROLS = ':is(a[href], button, input, textarea, [tabindex="0"]):visible:not(:disabled)';

/** A page with Storybook's preview in it, which shows one story after another without loading again. */
export class Stage {
  readonly page: Page;
  readonly #url: string;
  #errors: string[] = [];
  #isClean = false;

  private constructor(page: Page, url: string) {
    this.page = page;
    this.#url = url;
    page.on('pageerror', (error) => this.#errors.push(`Page error: ${error.message}`));
    page.on('console', (message) => {
      if (message.type() === 'error') this.#errors.push(`Console error: ${message.text()}`);
    });
  }

  static async open(browser: Browser, url: string): Promise<Stage> {
    const page = await browser.newPage({
      viewport: VIEWPORT,
      locale: 'en-US',
      timezoneId: 'UTC',
      colorScheme: 'light',
      reducedMotion: 'reduce',
    });
    return new Stage(page, url);
  }

  /** Makes the next story start in a new document. */
  discard(): void {
    this.#isClean = false;
  }

  async show({ storyId, globals, width = VIEWPORT.width, forcedColors, action }: Shot): Promise<Rendered> {
    const { page } = this;
    this.#errors = [];
    await this.#resize(width, VIEWPORT.height);
    await page.emulateMedia({ forcedColors: forcedColors ? 'active' : 'none' });
    // Where Tab starts, and whether focus shows, depend on the document's past.
    if (!this.#isClean || action) await this.#load();
    this.#isClean = false;

    const rendered = await page.evaluate(mount, { storyId, globals });
    if (action === 'focus') await page.keyboard.press('Tab');
    if (action === 'hover') await page.locator(`#storybook-root ${CONTROLS}`).first().hover();
    await page.evaluate(settle);
    // A capture beyond the viewport can miss layers and drops forced colours, so the viewport grows instead.
    if (await this.#resize(width, await page.evaluate(() => document.documentElement.scrollHeight)))
      await page.evaluate(settle);
    return rendered;
  }

  async picture(): Promise<Picture> {
    // Forced colours show the caret all the same, so it must not blink.
    const style = '* { caret-animation: manual }';
    const file = await this.page.screenshot({ caret: 'hide', animations: 'disabled', style });
    return cropToContent(decode(file));
  }

  /** Takes the story down, and returns the errors that it raised from mount to unmount. */
  async clear({ action }: Shot): Promise<string[]> {
    await this.page.evaluate(unmount);
    this.#isClean = !action && this.#errors.length === 0;
    return this.#errors;
  }

  async #resize(width: number, height: number): Promise<boolean> {
    const now = this.page.viewportSize();
    if (now?.width === width && now.height === height) return false;
    await this.page.setViewportSize({ width, height });
    return true;
  }

  async #load(): Promise<void> {
    await this.page.mouse.move(-1, -1);
    await this.page.goto(`${this.#url}iframe.html`);
    await this.page.waitForFunction('window.__STORYBOOK_PREVIEW__');
    await this.page.evaluate(prepare);
  }
}
