import { join } from 'node:path';
import type { KeyInput } from 'puppeteer-core';
import { afterAll, describe, expect, inject, test } from 'vitest';
import { FLOWS } from '../screens/flows.ts';
import { User } from '../screens/user.ts';
import { launchFirefox, resize } from './firefox.ts';

const browser = await launchFirefox();
afterAll(() => browser.close());
const page = await browser.newPage();
const errors: string[] = [];
page.on('pageerror', (error) => errors.push(String(error)));
page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));

async function open(screen: string, appearance = 'light') {
  await page.goto(new URL(`?screen=${screen}&appearance=${appearance}`, inject('screensUrl')).href);
  await page.waitForSelector('main');
  // Most flows would pass on a page without its stylesheet.
  expect(await page.$eval('main', (main) => getComputedStyle(main).display)).toBe('flex');
}

describe.for([
  { width: 1280, height: 720, appearance: 'light' },
  { width: 320, height: 568, appearance: 'dark' },
])(`${await browser.version()} at $width px`, ({ width, height, appearance }) => {
  const user = new User({
    async press(keys) {
      for (const key of keys) await page.keyboard.down(key as KeyInput);
      for (const key of keys) await page.keyboard.up(key as KeyInput);
    },
    type: (text) => page.keyboard.type(text),
    run: (inPage, argument) => page.evaluate(inPage, argument),
    async onCheckpoint(name) {
      await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
      await page.screenshot({
        path: join(inject('pictureFolder'), `${width} ${name}.png`.replaceAll(' ', '-')),
        captureBeyondViewport: false,
      });
    },
  });

  test.for(FLOWS.filter(({ narrowOnly }) => width === 320 || !narrowOnly))('$screen $name', async (flow) => {
    errors.length = 0;
    await resize(page, { width, height });
    await open(flow.screen, appearance);
    await flow.run(user);
    expect(errors).toEqual([]);
  });
});

test('a vertical Slider is as tall as its parent', async () => {
  await open('Parts');
  expect(await page.$eval('main > *', (slider) => slider.clientHeight)).toBe(120);
});
