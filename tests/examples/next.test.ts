import { mauveDark } from '@radix-ui/colors';
import { spawn } from 'node:child_process';
import type { Page } from 'playwright';
import { expect, test } from 'vitest';
import type { Site } from '../../scripts/lib/serve.ts';
import { css, example, rgb, rulesOf } from './harness.ts';

function startNext(folder: string): Promise<Site> {
  const args = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'];
  const server = spawn(process.execPath, args, {
    cwd: folder,
    env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
  });
  return new Promise((done, fail) => {
    let output = '';
    server.on('exit', () => fail(new Error(`next start ended:\n${output}`)));
    server.stdout.on('data', (chunk) => {
      output += chunk;
      const url = /http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0];
      if (url && output.includes('Ready')) done({ url, close: async () => void server.kill() });
    });
  });
}

const app = example('next', startNext);

/** A hydration mismatch logs an error, which fails the test that opened the page. */
async function openHydrated(path: string): Promise<Page> {
  const page = await app.open(path);
  await page.waitForLoadState('networkidle');
  return page;
}

test('a server page dots into client components', async () => {
  const page = await openHydrated('/');
  await page.getByRole('button', { name: 'Find' }).click();
  await page.getByText('Type something first.').waitFor();
  await page.getByRole('button', { name: 'Options' }).click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await page.getByRole('button', { name: 'About' }).click();
  await expect.poll(() => page.getByRole('dialog', { name: 'About this page' }).count()).toBe(1);
});

test('static components add no client JavaScript', async () => {
  const bytes = async (path: string) =>
    (await openHydrated(path)).evaluate(() =>
      (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
        .filter(({ name }) => name.includes('.js'))
        .reduce((sum, entry) => sum + entry.decodedBodySize, 0),
    );
  const bare = await bytes('/bare');
  expect(bare).toBeGreaterThan(0);
  expect(await bytes('/static')).toBe(bare);
});

test('a loading Button renders in a server component', async () => {
  const page = await app.open('/static');
  expect(await page.getByRole('button', { name: 'Importing' }).isDisabled()).toBe(true);
});

test('is dark and branded before any script runs, so it cannot flash', async () => {
  const page = await app.open('/', { colorScheme: 'dark', javaScriptEnabled: false });
  expect(await css(page.locator('.dozen').first(), 'background-color')).toBe(rgb(mauveDark.mauve1));
  expect(await css(page.getByRole('link', { name: 'Sign up' }), '--accent-9')).toBe('#0b6e99');
});

test.for([true, false])(
  'a server action returns a form error (JavaScript: %s)',
  async (javaScriptEnabled) => {
    const page = await app.open('/signup', { javaScriptEnabled });
    await page.waitForLoadState('networkidle');
    const input = page.getByRole('textbox', { name: 'Username' });
    await input.fill('admin');
    await page.getByRole('button', { name: 'Create account' }).click();
    await page.getByText('That name is taken.').waitFor();
    expect(await input.getAttribute('aria-invalid')).toBe('true');
    if (javaScriptEnabled) expect(await input.inputValue()).toBe('admin');

    await input.fill('ada');
    await page.getByRole('button', { name: 'Create account' }).click();
    await page.getByText('Welcome, ada.').waitFor();
  },
);

test('looks the same after navigating away and back', async () => {
  const page = await openHydrated('/');
  const before = await page.screenshot();
  await page.getByRole('link', { name: 'Sign up' }).click();
  await page.getByRole('link', { name: 'Back' }).click();
  await page.getByRole('heading', { name: 'A server page' }).waitFor();
  await page.mouse.move(0, 0);
  expect(before.equals(await page.screenshot({ animations: 'disabled' }))).toBe(true);
});

test('the plugin leaves out the components that the app does not use', async () => {
  const rules = await rulesOf(await app.open());
  expect(rules).toContain('--dz-Button-');
  expect(rules).not.toContain('--dz-Slider-');
});
