import { oklch, wcagContrast } from 'culori';
import { describe, expect, test } from 'vitest';
import { radixSteps } from '../pipeline/system/radix-scales.ts';
import { stockBackdrops } from './backdrops.ts';
import { createPalette } from './generate.ts';
import { contrast, nudge } from './math.ts';
import { measurePairs } from './pairs.ts';
import { APPEARANCES } from './palette.ts';
import { REFERENCES } from './references.ts';
import { deriveRoles } from './roles.ts';

function stock(name, appearance) {
  const steps = radixSteps(name, appearance, 'srgb');
  const scale = { ...steps, surface: steps.a2, indicator: steps[9], track: steps[9] };
  return { scale, shades: deriveRoles(scale, appearance, stockBackdrops(appearance)) };
}

describe.each(APPEARANCES)('the stock %s scales', (appearance) => {
  const all = REFERENCES.map(({ name }) => ({ name, ...stock(name, appearance) }));

  test('keep their steps, and pass every pair', () => {
    for (const { name, scale, shades } of all) {
      expect(shades, name).toMatchObject(scale);
      expect(
        measurePairs(shades, stockBackdrops(appearance)).filter(({ passes }) => !passes),
        name,
      ).toEqual([]);
    }
  });

  test('give each role the hue of its step', () => {
    for (const { name, shades } of all) {
      for (const [role, step] of Object.entries({ solid: 9, text: 11, border: 8, focus: 9 })) {
        const [from, to] = [oklch(shades[step]), oklch(shades[role])];
        if (from.c < 0.03) expect(to.c, `${name} ${role}`).toBeLessThan(0.035);
        else expect(Math.abs(((to.h - from.h + 540) % 360) - 180), `${name} ${role}`).toBeLessThan(3);
      }
    }
  });
});

test('a step that passes is its role', () => {
  const { shades } = stock('indigo', 'light');
  expect(shades).toMatchObject({
    solid: shades[9],
    'solid-hover': shades[10],
    'on-solid': '#ffffff',
    focus: shades[9],
  });
});

test('a fill too light for white text darkens only as far as it must', () => {
  const { shades } = stock('blue', 'light');
  expect(wcagContrast(shades[9], '#fff')).toBeLessThan(4.5);
  expect(wcagContrast(shades.solid, '#fff')).toBeGreaterThanOrEqual(4.5);
  expect(wcagContrast(shades.solid, '#fff')).toBeLessThan(4.65);
});

test('a bright fill stays, and takes dark text', () => {
  const { shades } = stock('yellow', 'light');
  expect(shades.solid).toBe(shades[9]);
  expect(oklch(shades['on-solid']).l).toBeLessThan(0.3);
});

test('a black fill is black in the light and lifts off the dark page', () => {
  const { light, dark } = createPalette('black');
  expect(light.solid).toBe('#000000');
  expect(wcagContrast(dark.solid, '#111')).toBeGreaterThan(2);
});

test('the pressed state of a deep fill does not turn back to the fill', () => {
  const { scale } = stock('gray', 'light');
  const shades = deriveRoles({ ...scale, 9: '#323232', 10: '#292929' }, 'light', ['#ffffff']);
  expect(wcagContrast(shades.solid, shades['solid-active'])).toBeGreaterThan(1.1);
});

test('measurePairs names the pair that fails and its worst ratio', () => {
  const { shades } = stock('indigo', 'light');
  const failed = measurePairs({ ...shades, border: '#949494' }, ['#ffffff', '#f9f9f9']).filter(
    ({ passes }) => !passes,
  );
  expect(failed.map(({ pair, background }) => [pair.use, background])).toEqual([
    ['Control border', 'page'],
    ['Control border', 'surface'],
  ]);
  expect(failed[0].ratio).toBeCloseTo(wcagContrast('#949494', '#f9f9f9'));
});

test('contrast is the WCAG ratio, and nudge stops at the first colour that passes', () => {
  expect(contrast('#000', '#fff')).toBeCloseTo(21);
  expect(nudge('#cccccc', 0, (luminance) => 1.05 / (luminance + 0.05) >= 4.5)).toBe('#767676');
});
