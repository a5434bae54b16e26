import fc from 'fast-check';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { commands, page } from 'vitest/browser';
import { BUILD_TIME, loadSheets, parkPointer, sheetsFor } from '../config/page.ts';
import { scenes } from '../config/scenes.tsx';
import { emulateMedia } from '../helpers/browser.ts';
import { renderThemed } from '../helpers/render.tsx';
import type { Choices } from './sheet.ts';
import { sourceOf, SPELLINGS } from './source.ts';

const SEED = 12;
const BREAKPOINTS = ['initial', 'xs', 'sm', 'md', 'lg', 'xl'];
const node = commands as any;

let choices: Choices;
let sheets;
beforeAll(async () => {
  choices = await node.propChoices();
  sheets = await sheetsFor({ colors: { brand: 'red' } });
}, BUILD_TIME);

/** Up to four styling props for a part, some of them responsive. */
function propsOf(part: string) {
  const props = Object.entries(choices[part] ?? {}).map(([prop, { values, isResponsive }]) => {
    const one = fc.constantFrom(...values.map((value) => (value === 'true' ? true : value)));
    const many = fc.dictionary(fc.constantFrom(...BREAKPOINTS), one, { maxKeys: 3, noNullPrototype: true });
    const weight = prop === 'size' || prop === 'variant' ? 8 : 1;
    return { weight, arbitrary: fc.tuple(fc.constant(prop), isResponsive ? fc.oneof(one, many) : one) };
  });
  if (props.length === 0) return fc.constant({});
  return fc.array(fc.oneof(...props), { minLength: 1, maxLength: 4 }).map(Object.fromEntries);
}

/** Most props are literal, because one spread keeps every rule of its component. */
const spelling = fc.oneof(
  { weight: 6, arbitrary: fc.constant(SPELLINGS.literal) },
  { weight: 3, arbitrary: fc.constantFrom(...Object.values(SPELLINGS)) },
);

/** Every standard property of every element and pseudo-element. */
function computedStyles() {
  return [...document.querySelectorAll('body *')].flatMap((element) =>
    ['', '::before', '::after'].flatMap((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      if (pseudo && style.content === 'none') return [];
      const name = `${element.classList[0] ?? element.localName}${pseudo}`;
      const properties = [...style].filter((property) => !property.startsWith('--'));
      return properties.map((property) => `${name} ${property}: ${style.getPropertyValue(property)}`);
    }),
  );
}

test.for(Object.keys(scenes).map((name, index) => ({ name, index })))(
  'a generated app with $name computes the same styles from the lean and the whole sheet',
  async ({ name, index }) => {
    let seed = SEED + index * 1000;
    const pick = (arbitrary) => fc.sample(arbitrary, { seed: seed++, numRuns: 1 })[0] as any;
    const app = scenes[name]!((part) => pick(propsOf(part)));
    const source = sourceOf(app, (prop, value) => pick(spelling)(prop, value));
    const lean = await node.leanFor(source);
    expect(lean.length).toBeLessThan(sheets.styles.length * 0.6);

    onTestFinished(() => page.viewport(1024, 768));
    await page.viewport(pick(fc.constantFrom(600, 1100, 1700)), 768);
    await Promise.all([parkPointer(), emulateMedia({ 'prefers-reduced-motion': 'reduce' })]);
    loadSheets(sheets, ['styles']);
    await renderThemed(app, { appearance: pick(fc.constantFrom('light', 'dark')) });
    // An overlay mounts a commit or two after it opens.
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    // An animation would start again with each sheet.
    const still = '*,::before,::after{animation-play-state:paused!important;animation-duration:0s!important}';
    const [fromWhole, fromLean] = [sheets.styles, lean].map((css) => {
      loadSheets({ ...sheets, lean: css + still }, ['lean']);
      return computedStyles();
    });
    expect(fromLean!.filter((line, at) => line !== fromWhole![at]).slice(0, 5), source).toEqual([]);
  },
);
