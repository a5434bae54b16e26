import { fileURLToPath } from 'node:url';
import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import { chromium } from 'playwright';
import { build, type Rolldown } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { launchOptions } from '../../../../scripts/browser.ts';

// The other tests' browser hides its scrollbars, so this starts one that shows them.
test('a modal menu locks a page with classic scrollbars, and nothing moves', async () => {
  const entry = fileURLToPath(new URL('fixtures/long-page.tsx', import.meta.url));
  const [bundle] = (await build({
    configFile: false,
    logLevel: 'error',
    plugins: [vanillaExtractPlugin()],
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    build: { write: false, minify: false, lib: { entry, name: 'page', formats: ['iife'] } },
  })) as Rolldown.RolldownOutput[];
  const browser = await chromium.launch({
    ...(await launchOptions()),
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 800, height: 600 }, reducedMotion: 'reduce' });
  await page.setContent('<!doctype html><body>');
  for (const file of bundle!.output) {
    if (file.type === 'chunk') await page.addScriptTag({ content: file.code });
    else await page.addStyleTag({ content: String(file.source) });
  }
  await page.getByText('Corner').waitFor();
  await page.evaluate(() => scrollTo(0, 200));
  const width = await page.evaluate(() => document.documentElement.clientWidth);
  expect(width).toBeLessThan(800);
  const boxes = () =>
    page.$$eval('i,button', (nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON()));
  const before = await boxes();

  for (const [name, button] of [
    ['Actions', 'left'],
    ['Area', 'right'],
  ] as const) {
    await page.getByText(name).click({ button });
    await page.locator('body[data-scroll-locked]').waitFor();
    await page.getByRole('menuitem').hover();
    const menu = (await page.getByRole('menu').boundingBox())!;
    expect(menu.x + menu.width, name).toBeLessThanOrEqual(width);
    expect(await page.evaluate(() => getComputedStyle(document.body).overflowY), name).toBe('hidden');
    expect(await boxes(), name).toEqual(before);

    await page.keyboard.press('Escape');
    await page.locator('body:not([data-scroll-locked])').waitFor();
    expect(await boxes(), name).toEqual(before);
  }
}, 120_000);
