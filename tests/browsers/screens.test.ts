import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, describe, expect, inject, test } from 'vitest';
import { FLOWS } from '../screens/flows.ts';
import { User } from '../screens/user.ts';
import type { Size } from './browser.ts';
import { ENGINES } from './engines.ts';

const browser = await ENGINES[inject('engine')].launch();
afterAll(() => browser.close());

const read = <Result>(inPage: () => Result) => browser.run(inPage, '');

async function open(screen: string, size: Size, appearance: string) {
  await browser.resize(size);
  await browser.open(new URL(`?screen=${screen}&appearance=${appearance}`, inject('screensUrl')).href);
  await expect.poll(() => read(() => ({ width: innerWidth, height: innerHeight }))).toEqual(size);
  await expect.poll(() => read(() => !!document.querySelector('main'))).toBe(true);
  // Most flows would pass on a page without its stylesheet.
  expect(await read(() => getComputedStyle(document.querySelector('main')!).display)).toBe('flex');
}

async function takePicture(name: string) {
  await read(async () => {
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
    // WebKit's picture is of the last frame that it painted.
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  });
  const picture = await browser.screenshot();
  writeFileSync(join(inject('pictureFolder'), inject('engine'), `${name}.png`.replaceAll(' ', '-')), picture);
  return picture;
}

const DESKTOP = { width: 1280, height: 720 };

describe.for([
  { ...DESKTOP, appearance: 'light' },
  { width: 320, height: 568, appearance: 'dark' },
])(`${browser.version} at $width px`, ({ width, height, appearance }) => {
  const user = new User({
    ...browser,
    onCheckpoint: (name) => takePicture(`${width} ${name}`),
  });

  test.for(FLOWS.filter(({ narrowOnly }) => width === 320 || !narrowOnly))('$screen $name', async (flow) => {
    await open(flow.screen, { width, height }, appearance);
    await flow.run(user);
    expect(await read(() => Reflect.get(window, 'pageErrors'))).toEqual([]);
  });
});

test('a vertical Slider is as tall as its parent', async () => {
  await open('Parts', DESKTOP, 'light');
  expect(await read(() => document.querySelector('main > *')!.clientHeight)).toBe(120);
});

test('translucent panels do not glow in the colour of what lies over them', async () => {
  await open('Covered', DESKTOP, 'dark');
  const { data, width, height } = PNG.sync.read(await takePicture('covered panels'));
  const redness = (x: number, y: number) => data[(y * width + x) * 4] - data[(y * width + x) * 4 + 1];
  expect(redness(210, 50)).toBe(255);
  expect(Math.max(...Array.from({ length: height }, (_, y) => redness(190, y)))).toBeLessThan(3);
});
