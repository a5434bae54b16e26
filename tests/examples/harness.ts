import { rmSync } from 'node:fs';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../../scripts/browser.ts';
import { installApp, run } from '../../scripts/lib/packed.ts';
import { serve, type Site } from '../../scripts/lib/serve.ts';

export interface Example {
  /** The installed copy, outside the checkout. */
  folder: string;
  /** Opens a page of the production build, or any address. Anything in its console fails the test. */
  open: (path?: string, options?: BrowserContextOptions) => Promise<Page>;
}

/** Installs, builds and serves an example for the tests of one file. */
export function example(
  name: string,
  start = (folder: string): Promise<Site> => serve(`${folder}/dist`),
): Example {
  let browser: Browser;
  let site: Site;

  const app: Example = {
    folder: '',
    async open(path = '', options = {}) {
      const page = await browser.newPage(options);
      const problems: string[] = [];
      page.on(
        'console',
        (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()),
      );
      page.on('pageerror', (error) => problems.push(error.message));
      onTestFinished(async () => {
        await page.close();
        expect(problems).toEqual([]);
      });
      await page.goto(new URL(path, site.url).href);
      return page;
    },
  };

  beforeAll(async () => {
    app.folder = installApp(`examples/${name}`);
    run('npm run build', app.folder);
    [browser, site] = await Promise.all([launchBrowser(), start(app.folder)]);
  });

  afterAll(async () => {
    await Promise.all([browser?.close(), site?.close()]);
    if (app.folder) rmSync(app.folder, { recursive: true, force: true });
  });

  return app;
}

export function css(target: Locator, property: string): Promise<string> {
  return target.evaluate(
    (element, name) => getComputedStyle(element).getPropertyValue(name).trim(),
    property,
  );
}

/** A `#rrggbb` colour as the browser reports it. */
export function rgb(hex: string): string {
  return `rgb(${[1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)).join(', ')})`;
}

/** The text of every rule that a page has loaded. */
export function rulesOf(page: Page): Promise<string> {
  return page.evaluate(() =>
    [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText)).join(''),
  );
}
