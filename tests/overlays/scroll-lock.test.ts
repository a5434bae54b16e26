import { fileURLToPath } from 'node:url';
import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import { chromium, type Browser, type Page } from 'playwright';
import { build, type Rolldown } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchOptions } from '../../scripts/browser.ts';

// The other tests' browser hides its scrollbars, so this starts one that shows them.

const NONCE = 'b3ZlcmxheQ';
const PANEL = '[role$=dialog],[role=menu],[role=listbox]';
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

/** The policy allows only the page's own stylesheet. The Theme has no nonce. */
async function visit(css: string, hasPolicy = true): Promise<{ page: Page; errors: string[] }> {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 }, reducedMotion: 'reduce' });
  onTestFinished(() => page.close());
  const errors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const policy = `<meta http-equiv="Content-Security-Policy" content="style-src 'nonce-${NONCE}'">`;
  await page.setContent(
    `<!doctype html>${hasPolicy ? policy : ''}<style nonce="${NONCE}">${styles} ${css}</style><body>`,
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
  ['both of those', 'html { overflow-y: scroll } html, body { height: 100% }', ['Dialog', 'Select']],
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
    await page.locator(PANEL).waitFor();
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
    await page.locator(PANEL).waitFor({ state: 'detached' });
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

test("a drag at the window's edge leaves a tall Dialog open", async () => {
  const { page } = await visit('[role=dialog] { height: 2000px }');
  await page.getByText('Dialog', { exact: true }).click();
  await page.getByRole('dialog').waitFor();
  // In the strip that the page's scrollbar has left, on the backdrop's scrollbar, and beside that.
  for (const x of [795, 778, 760]) {
    await page.mouse.move(x, 100);
    await page.mouse.down();
    await page.mouse.move(x, 300);
    await page.mouse.up();
    expect(await page.getByRole('dialog').getAttribute('data-state'), `at ${x}`).toBe('open');
  }
  await page.mouse.click(50, 300);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
});

test("another library's lock is left alone, and a Tooltip shown earlier moves nothing", async () => {
  const { page } = await visit('', false);
  await page.getByText('Hint').hover();
  await page.getByRole('tooltip').waitFor();
  await page.evaluate(() => scrollTo(0, 0));
  await page.getByRole('tooltip').waitFor({ state: 'detached' });
  await page.getByText('Bare').click();
  await page.getByRole('dialog').waitFor();
  const state = await page.evaluate(() => [
    scrollY,
    getComputedStyle(document.body).getPropertyValue('--removed-body-scroll-bar-size'),
  ]);
  expect(state).toEqual([0, '15px']);
});
