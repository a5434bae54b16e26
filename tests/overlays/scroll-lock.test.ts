import { fileURLToPath } from 'node:url';
import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import { chromium, type Browser, type Page } from 'playwright';
import { build, type Rolldown } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchOptions } from '../../scripts/browser.ts';

// The other tests' browser hides its scrollbars, so this starts one that shows them.

const NONCE = 'b3ZlcmxheQ';
const POLL = { timeout: 10_000, interval: 20 };

let browser: Browser;
let script = '';
let styles = '';

beforeAll(async () => {
  const entry = fileURLToPath(new URL('fixtures/long-page.tsx', import.meta.url));
  const [bundle] = (await build({
    configFile: false,
    logLevel: 'error',
    plugins: [vanillaExtractPlugin()],
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    build: { write: false, minify: false, lib: { entry, name: 'page', formats: ['iife'] } },
  })) as Rolldown.RolldownOutput[];
  for (const file of bundle?.output ?? []) {
    if (file.type === 'chunk') script += file.code;
    else styles += String(file.source);
  }
  browser = await chromium.launch({ ...(await launchOptions()), ignoreDefaultArgs: ['--hide-scrollbars'] });
}, 120_000);

afterAll(() => browser.close());

/** Every page is under a policy that allows only styles with the Theme's nonce. */
async function visit(css: string): Promise<{ page: Page; errors: string[] }> {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 }, reducedMotion: 'reduce' });
  onTestFinished(() => page.close());
  const errors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.setContent(
    `<!doctype html><meta http-equiv="Content-Security-Policy" content="style-src 'nonce-${NONCE}'">` +
      `<style nonce="${NONCE}">${styles} ${css}</style><body>`,
  );
  await page.addScriptTag({ content: script });
  await page.getByText('Corner').waitFor();
  return { page, errors };
}

test.for([
  [
    'a plain page',
    '',
    ['Dialog', 'Sheet', 'AlertDialog', 'Popover', 'Select', 'DropdownMenu', 'ContextMenu'],
  ],
  ['a padded, centred body', 'body { max-width: 600px; margin: 0 auto; padding: 20px }', ['Dialog']],
  ['a full-height body', 'html, body { height: 100% }', ['Dialog']],
  ['a root that always scrolls', 'html { overflow-y: scroll }', ['Dialog']],
  ['a styled scrollbar', '::-webkit-scrollbar { width: 9px }', ['Dialog']],
] as const)('a modal overlay locks %s, moves nothing, and keeps to the policy', async ([, css, names]) => {
  const { page, errors } = await visit(css);
  const position = () => page.evaluate(() => scrollY);
  const boxes = () =>
    page.$$eval('i,button', (nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON()));
  await page.evaluate(() => scrollTo(0, 200));
  const width = await page.evaluate(() => document.documentElement.clientWidth);
  expect(width).toBeLessThan(800);
  const before = await boxes();

  for (const name of names) {
    await page.getByText(name, { exact: true }).click({ button: name === 'ContextMenu' ? 'right' : 'left' });
    await page.locator('body[data-scroll-locked]').waitFor();
    expect(await boxes(), name).toEqual(before);
    if (name.endsWith('Menu')) {
      await page.getByRole('menuitem').hover();
      const menu = (await page.getByRole('menu').boundingBox())!;
      expect(menu.x + menu.width, name).toBeLessThanOrEqual(width);
    }
    await page.mouse.wheel(0, 100);
    await page.keyboard.press('PageDown');
    await page.waitForTimeout(80);
    expect(await position(), name).toBe(200);

    await page.keyboard.press('Escape');
    await page.locator('body:not([data-scroll-locked])').waitFor();
    expect(await boxes(), name).toEqual(before);
  }

  await page.mouse.wheel(0, 100);
  await expect.poll(position, POLL).toBeGreaterThan(200);
  expect(errors).toEqual([]);

  // The policy is in force.
  await page.evaluate(() => document.head.insertAdjacentHTML('beforeend', '<style>i {}</style>'));
  await expect.poll(() => errors, POLL).toHaveLength(1);
});

test('a right-to-left Select lays its chosen item over the trigger, beside a scrollbar', async () => {
  const { page } = await visit('');
  const rightOf = (selector: string) =>
    page
      .locator(`${selector} >> text=Chosen`)
      .evaluate((node) => Math.round(node.getBoundingClientRect().right));
  const before = await rightOf('[role=combobox]');
  await page.getByLabel('Right to left').click();
  await expect.poll(() => rightOf('[role=option]'), POLL).toBe(before);
});
