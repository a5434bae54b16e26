import { differenceEuclidean, formatHex, oklch, rgb, wcagContrast, wcagLuminance } from 'culori';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pairedGrays } from '../theme/generated/settings.ts';
import { grayBackdrops, stockBackdrops } from './backdrops.ts';
import { createGray, createPalette } from './generate.ts';
import { measurePairs } from './pairs.ts';
import { APPEARANCES, SHADE_KEYS, STEPS } from './palette.ts';
import { leaveOneOut } from './quality.ts';
import { REFERENCES } from './references.ts';
import { matchingGray } from './steps.ts';

const byte = fc.integer({ min: 0, max: 255 });
const hex = (channels) => `#${channels.map((each) => each.toString(16).padStart(2, '0')).join('')}`;
const anyColor = fc
  .oneof(
    { weight: 4, arbitrary: fc.tuple(byte, byte, byte) },
    { weight: 1, arbitrary: byte.map((level) => [level, level, level]) },
    { weight: 1, arbitrary: byte.chain((level) => fc.shuffledSubarray([0, 255, level], { minLength: 3 })) },
  )
  .map(hex);
const EXTREMES = [
  '#ffffff',
  '#000000',
  '#010101',
  '#fefefe',
  '#777777',
  '#ff0000',
  '#00ff00',
  '#0000ff',
  '#ffff00',
  '#00ffff',
  '#ff00ff',
  '#39ff14',
  '#000033',
  '#fffff0',
];
const COLORS = [...EXTREMES, ...fc.sample(anyColor, { seed: 12, numRuns: 1000 })];

const cases = COLORS.flatMap((color) => {
  const palette = createPalette(color);
  return APPEARANCES.map((appearance) => ({
    color,
    appearance,
    shades: palette[appearance],
    backdrops: stockBackdrops(appearance, matchingGray(color)),
  }));
});

/** The colours for which a property does not hold. */
const failing = (holds) =>
  cases.filter((each) => !holds(each)).map(({ color, appearance }) => `${color} ${appearance}`);
const misses = (shades, backdrops) => measurePairs(shades, backdrops).filter(({ passes }) => !passes);
const stepsOf = (shades) => STEPS.map((step) => shades[step]);
const distance = differenceEuclidean('oklab');

function over(top, bottom) {
  const [{ alpha = 1, ...a }, b] = [rgb(top), rgb(bottom)];
  const mix = (channel) => a[channel] * alpha + b[channel] * (1 - alpha);
  return formatHex({ mode: 'rgb', r: mix('r'), g: mix('g'), b: mix('b') });
}

describe('for any colour', () => {
  test('step 9 is that colour, and every shade is hex', () => {
    expect(failing(({ color, shades }) => shades[9] === color)).toEqual([]);
    expect(
      failing(({ shades }) => SHADE_KEYS.every((key) => /^#([\da-f]{2}){3,4}$/.test(shades[key]))),
    ).toEqual([]);
  });

  test('every required pair holds', () => {
    expect(failing(({ shades, backdrops }) => misses(shades, backdrops).length === 0)).toEqual([]);
  });

  test('steps 1 to 8 move away from the page, each distinct from the last', () => {
    const ordered = ({ shades, appearance }) => {
      const sign = appearance === 'light' ? -1 : 1;
      return stepsOf(shades)
        .slice(1, 8)
        .every((step, index) => {
          const last = shades[index + 1];
          return (
            sign * (oklch(step).l - oklch(last).l) > 0.004 &&
            sign * (wcagLuminance(step) - wcagLuminance(last)) > 0
          );
        });
    };
    expect(failing(ordered)).toEqual([]);
  });

  test('step 12 is stronger than step 11', () => {
    expect(
      failing(({ shades }) => wcagContrast(shades[12], shades[1]) > wcagContrast(shades[11], shades[1])),
    ).toEqual([]);
  });

  test('alpha steps look like their solid steps on the page, and tints let it through', () => {
    expect(
      failing(({ shades, backdrops }) =>
        STEPS.every((step) => over(shades[`a${step}`], backdrops[0]) === shades[step]),
      ),
    ).toEqual([]);
    const seeThrough = ({ shades }) =>
      ['a1', 'a2', 'a3', 'a4', 'a5'].every((key) => rgb(shades[key]).alpha < 0.9);
    expect(failing(seeThrough)).toEqual([]);
  });

  test('a fill, its hover and its pressed state can be told apart, and from the page', () => {
    const apart = (a, b) => distance(a, b) >= 0.015 && wcagContrast(a, b) >= 1.04;
    const states = ({ shades: { solid, 'solid-hover': hover, 'solid-active': active } }) =>
      apart(solid, hover) && apart(hover, active) && apart(solid, active);
    expect(failing(states)).toEqual([]);
    expect(failing(({ shades }) => apart(shades[9], shades[10]))).toEqual([]);
    expect(failing(({ shades, backdrops }) => wcagContrast(shades.solid, backdrops[0]) >= 1.15)).toEqual([]);
  });

  test('a gray made from it is neutral, and carries that colour with every pair holding', () => {
    for (const color of COLORS.slice(0, 150)) {
      const gray = createGray(color);
      const backdrops = grayBackdrops(gray);
      const accent = createPalette(color, backdrops);
      for (const appearance of APPEARANCES) {
        expect(Math.max(...stepsOf(gray[appearance]).map((step) => oklch(step).c)), color).toBeLessThan(
          0.045,
        );
        expect(misses(gray[appearance], backdrops[appearance]), color).toEqual([]);
        expect(misses(accent[appearance], backdrops[appearance]), color).toEqual([]);
      }
    }
  });
});

describe('with an exact fill, for any colour', () => {
  const exact = COLORS.flatMap((color) => {
    const palette = createPalette(color, undefined, 'exact');
    return APPEARANCES.map((appearance) => ({ color, ...palette[appearance] }));
  });
  const breaking = (holds) => exact.filter((each) => !holds(each)).map(({ color }) => color);
  const fillsOf = (shades) => [shades.solid, shades['solid-hover'], shades['solid-active']];

  test('the fill is that colour', () => expect(breaking(({ color, solid }) => solid === color)).toEqual([]));

  test('its text is white or dark, and readable at rest, hovered and pressed', () => {
    expect(breaking(({ 'on-solid': text }) => text === '#ffffff' || oklch(text).l < 0.3)).toEqual([]);
    expect(
      breaking((shades) => fillsOf(shades).every((fill) => wcagContrast(fill, shades['on-solid']) >= 4.5)),
    ).toEqual([]);
  });

  test('its three states can be told apart', () => {
    const apart = (fill, index, fills) => wcagContrast(fill, fills.at(index - 1)) >= 1.04;
    expect(breaking((shades) => fillsOf(shades).every(apart))).toEqual([]);
  });
});

test('a scale left out is generated within a mean OKLab distance of 0.02', () => {
  const errors = leaveOneOut();
  expect(errors).toHaveLength(62);
  expect(Math.min(...errors.map((error) => error.distance))).toBeGreaterThan(0);
  expect(errors.reduce((sum, error) => sum + error.distance, 0) / errors.length).toBeLessThan(0.02);
});

test('a pure gray gives steps with no tint', () => {
  for (const color of ['#000000', '#808080', '#ffffff']) {
    const { light, dark } = createPalette(color);
    for (const step of [...stepsOf(light), ...stepsOf(dark)]) expect(step).toMatch(/^#(..)\1\1$/);
  }
});

test('the step 9 of a stock accent gets the gray that the tokens pair with it', () => {
  const found = REFERENCES.filter(({ name }) => name in pairedGrays).map(({ name, light }) => [
    name,
    matchingGray(light[8]),
  ]);
  expect(Object.fromEntries(found)).toEqual(pairedGrays);
});

test('light and dark can have their own colours', () => {
  const { light, dark } = createPalette({ light: 'navy', dark: 'skyblue' });
  expect([light[9], dark[9]]).toEqual(['#000080', '#87ceeb']);
});

test('twelve steps are kept as given, and a missing dark scale comes from their step 9', () => {
  const steps = STEPS.map((step) => formatHex(`oklch(${1.05 - step * 0.06} 0.04 30)`));
  for (const create of [createPalette, createGray])
    expect(stepsOf(create({ light: steps }).light)).toEqual(steps);
  expect(createPalette({ light: steps }).dark).toEqual(createPalette(steps[8]).dark);
  expect(() => createPalette({ light: steps.slice(1) })).toThrow('has 11. Give all 12');
});

test('roles follow a lighter dark page', () => {
  const backdrops = { light: ['#ffffff'], dark: ['#333333'] };
  expect(misses(createPalette('#3e63dd').dark, backdrops.dark)).not.toEqual([]);
  expect(misses(createPalette('#3e63dd', backdrops).dark, backdrops.dark)).toEqual([]);
});
