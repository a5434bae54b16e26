import { spawn } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import type { BrowserContextOptions, Page } from 'playwright';
import { expect, test } from 'vitest';
import type { Site } from '../../scripts/lib/serve.ts';
import { audit } from '../../visual-tests/lib/audit.ts';
import { User } from '../screens/user.ts';
import { css, example, rgb } from './harness.ts';

/** Without a PORT, the server finds one that is free. */
function startServer(folder: string): Promise<Site> {
  const { PORT: _port, ...env } = process.env;
  const server = spawn(
    process.execPath,
    ['node_modules/@react-router/serve/bin.js', 'build/server/index.js'],
    {
      cwd: folder,
      env: { ...env, NODE_ENV: 'production', HOST: '127.0.0.1' },
    },
  );
  return new Promise((done, fail) => {
    let output = '';
    server.on('exit', () => fail(new Error(`react-router-serve ended:\n${output}`)));
    server.stderr.on('data', (chunk) => (output += chunk));
    server.stdout.on('data', (chunk) => {
      const port = /http:\/\/[\w.]+:(\d+)/.exec((output += chunk))?.[1];
      if (port) done({ url: `http://127.0.0.1:${port}`, close: async () => void server.kill() });
    });
  });
}

const app = example('react-router', startServer);

const PHONE = { viewport: { width: 360, height: 740 } };
const DESKTOP = { viewport: { width: 1280, height: 900 } };
const SCREENS = [
  { name: 'a desktop', ...DESKTOP },
  { name: 'a phone', ...PHONE },
];

const hydrated = (page: Page) => page.waitForLoadState('networkidle');

/** Someone with only a keyboard. At each checkpoint nothing may overflow, and axe must pass. */
async function visit(path: string, { viewport, colorScheme }: BrowserContextOptions) {
  const page = await app.open(path, { viewport, colorScheme, reducedMotion: 'reduce' });
  await hydrated(page);
  const user = new User({
    press: (keys) => page.keyboard.press(keys.join('+')),
    type: (text) => page.keyboard.type(text),
    run: (inPage, argument) => page.evaluate(inPage, argument),
    onCheckpoint: async (name) =>
      expect(await audit(page, { storyRules: [], projectRules: [] }), name).toEqual([]),
  });
  return { page, user };
}

const searchOf = (page: Page) => expect.poll(() => new URL(page.url()).search);
const numbersOf = (page: Page) => expect.poll(() => page.getByRole('rowheader').allTextContents());

async function runCommand(user: User, text: string, label: string) {
  await user.press('Control+k');
  await user.isOn('Commands');
  await user.type(text);
  await user.sees('[role=option][aria-selected=true]', [label]);
  await user.press('Enter');
}

test('has no stylesheet, class or inline style of its own', () => {
  const files = globSync('examples/react-router/app/**/*.*', { exclude: ['**/theme/**'] });
  expect(files.length).toBeGreaterThan(10);
  expect(
    files.filter(
      (file) => !/\.tsx?$/.test(file) || /\b(className|style)=|<[sS]tyle/.test(readFileSync(file, 'utf8')),
    ),
  ).toEqual([]);
});

test('has the brand, defaults and variant of its config before any script runs', async () => {
  const page = await app.open('/', { ...DESKTOP, javaScriptEnabled: false });
  expect(
    await css(page.getByRole('main').getByRole('link', { name: 'New invoice' }), 'background-color'),
  ).toBe(rgb('#0f766e'));
  expect(await css(page.getByRole('heading', { level: 1 }), 'font-weight')).toBe('500');
  const search = page.getByRole('button', { name: 'Search' });
  expect(await css(search, 'color')).toBe(rgb(await css(search, '--gray-12')));
});

test.for(SCREENS)('the table is sorted, filtered and paged through the URL on $name', async (screen) => {
  const { page, user } = await visit('/', screen);
  await user.checkpoint('invoices');
  await user.tabTo('Number');
  await user.press('Enter');
  await searchOf(page).toBe('?sort=number');
  await numbersOf(page).toContain('INV-1001');
  await user.tabTo('Actions for INV-1008');
  await user.tabTo('Next page');
  await user.press('Enter');
  await searchOf(page).toBe('?sort=number&page=2');
  await numbersOf(page).toContain('INV-1009');

  await page.getByRole('searchbox').pressSequentially('ferries');
  await searchOf(page).toBe('?q=ferries&sort=number');
  await user.tabTo('Status');
  await user.type('O');
  await searchOf(page).toBe('?q=ferries&status=overdue&sort=number');
  await user.sees('tbody h2', ['No invoices found']);
  await user.checkpoint('no results');

  await page.goBack();
  await numbersOf(page).toEqual(['INV-1006', 'INV-1017', 'INV-1028', 'INV-1039', 'INV-1041']);
  await page.reload();
  expect(await page.getByRole('searchbox').inputValue()).toBe('ferries');
  expect(await page.locator('[aria-sort=ascending]').textContent()).toBe('Number');
});

test.for(SCREENS)('an invoice is deleted after a question, and brought back, on $name', async (screen) => {
  const { page, user } = await visit('/?q=INV-103', screen);
  await user.tabTo('Actions for INV-1039');
  await user.press('Enter');
  await user.isOn('Open');
  await user.press('ArrowDown', 'Enter');
  await user.isOn('Cancel');
  await user.checkpoint('question');
  await user.press('Tab', 'Enter');
  await user.isOn('Invoices');
  await numbersOf(page).not.toContain('INV-1039');
  await user.checkpoint('deleted');
  await user.press('F8');
  await user.tabTo('Undo');
  await user.press('Enter');
  await numbersOf(page).toContain('INV-1039');
});

test.for(SCREENS)(
  "a new invoice meets the schema's and the server's errors, and is saved, on $name",
  async (screen) => {
    const { page, user } = await visit('/', screen);
    await runCommand(user, 'new', 'New invoice');
    await user.sees('h1', ['New invoice']);
    await user.tabTo('Save invoice');
    await user.press('Enter');
    await user.isOn('Customer', { invalid: true, description: 'Choose a customer.' });
    await user.checkpoint('errors');

    await user.type('emile');
    await user.sees('[role=option]', ['Émile Patisserie']);
    await user.press('Enter');
    for (const [name, text] of [
      ['Number', 'INV-1001'],
      ['Issued', '3/1/2027'],
      ['Due', '3/31/2027'],
      ['Description', 'Menus'],
      ['Quantity', '3'],
      ['Price', '1,200.50'],
    ]) {
      await user.tabTo(name);
      await user.replaceText(text);
    }
    await user.tabTo('Add line');
    await user.press('Enter');
    await user.isOn('Description', { value: '' });
    await user.type('Signs');
    await user.tabTo('Price');
    await user.type('99');
    await user.sees('output', ['€3,700.50']);
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'order.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') });
    await user.tabTo('Save invoice');
    await user.press('Enter');
    await user.isOn('Number', { invalid: true, description: 'Another invoice has this number.' });

    const number = `INV-2${screen.viewport.width}`;
    await user.replaceText(number);
    // The router shows the action's answer before it has finished, and a submit until then is dropped.
    await user.sees('[type=submit]:not([aria-busy=true])', ['Save invoice']);
    await user.press('Enter');
    await user.sees('h1', [number]);
    await user.sees('dd', ['Émile Patisserie', 'Mar 1, 2027', 'Mar 31, 2027', 'order.pdf']);
    await user.sees('tbody td:last-child', ['€3,601.50', '€99.00']);
    await user.tabTo('Mark as sent');
    await user.press('Enter');
    await user.isOn('Mark as paid');
    await user.checkpoint('invoice');
  },
);

test('the palette finds an invoice on the server, and the rail is there again before any script runs', async () => {
  const { page, user } = await visit('/customers', DESKTOP);
  await user.tabTo('Collapse sidebar');
  const saved = page.waitForResponse(/preferences/);
  await user.press('Enter');
  await saved;
  await user.checkpoint('rail');
  await runCommand(user, '1043', 'INV-1043 · Copperleaf Studio · €315.00');
  await user.sees('h1', ['INV-1043']);
  expect(await (await page.request.get(page.url())).text()).toContain('aria-label="Expand sidebar"');
});

test.for([
  { language: 'Deutsch', keys: ['ArrowDown'], menu: 'Navigation öffnen', form: 'Neue Rechnung', dir: 'ltr' },
  {
    language: 'العربية',
    keys: ['ArrowDown', 'ArrowDown'],
    menu: 'فتح قائمة التنقل',
    form: 'فاتورة جديدة',
    dir: 'rtl',
  },
])('works in the dark on a phone in $language', async ({ language, keys, menu, form, dir }) => {
  const { page, user } = await visit('/', PHONE);
  await runCommand(user, 'dark', 'Dark');
  await expect.poll(() => css(page.getByRole('main'), 'color-scheme')).toBe('dark');
  await user.tabTo('Language and appearance');
  await user.press('Enter');
  await user.isOn('English');
  await user.press(...keys);
  await user.isOn(language);
  await user.press('Enter');
  await page.getByRole('button', { name: menu }).waitFor();

  // The server must now render what the browser does.
  await page.reload();
  await hydrated(page);
  expect(await css(page.getByRole('main'), 'direction')).toBe(dir);
  await user.checkpoint('invoices');
  await user.tabTo(menu);
  await user.press('Enter');
  await user.tabTo(form);
  await user.checkpoint('sheet');
  await user.press('Enter');
  await user.sees('h1', [form]);
  await user.isOn(menu);
  await user.checkpoint('form');
});
