import { expect, test, vi } from 'vitest';
import { createAccent } from './index.ts';

test.each([
  '#F00',
  '#ff0000ff',
  ' Red ',
  'rgb(255, 0, 0)',
  'RGB(100% 0% 0%)',
  'rgb(300 0 0)',
  'hsl(0 100% 50%)',
  'hsl(1turn, 100%, 50%)',
  'hwb(0 0% 0%)',
  'lab(54.29 80.8 69.89)',
  'lch(54.29 106.84 40.86)',
  'oklab(0.628 0.2249 0.1258)',
  'oklch(62.8% 0.2577 29.23)',
  'color(srgb 1 0 0)',
  'color(srgb-linear 1 none none)',
  'color(display-p3 0.9175 0.2003 0.1386)',
  'color(xyz 0.4124 0.2126 0.0193)',
  'color(xyz-d50 0.4361 0.2225 0.0139)',
  'color(a98-rgb 0.8586 0 0)',
  'color(prophoto-rgb 0.7022 0.2757 0.1035)',
])('reads %s', (color) => {
  expect(createAccent(color)).toEqual(createAccent('#ff0000'));
});

test('maps a wide-gamut colour into sRGB', () => {
  expect(createAccent('color(rec2020 0 1 0)').color).toMatch(/^#00[ef][\da-f]{3}$/);
});

test.each([
  ['brandish', '"brandish" is not a CSS colour. Write it like'],
  ['', 'is not a CSS colour'],
  ['bad', 'is not a CSS colour'],
  ['#12345', 'is not a CSS colour'],
  ['rgb(1 2', 'is not a CSS colour'],
  ['constructor', 'is not a CSS colour'],
  ['red;}</style>', 'is not a CSS colour'],
  [undefined, 'A value of type undefined is not a CSS colour'],
  ['var(--brand)', 'Give the colour itself'],
  ['currentColor', 'Give the colour itself'],
  ['transparent', 'Give an opaque colour'],
])('refuses %j', (color, message) => {
  expect(() => createAccent(color)).toThrow(message);
});

test('drops alpha, and says so', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(createAccent('rgb(255 90 31 / 50%)').color).toBe('#ff5a1f');
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('is translucent'));
  warn.mockRestore();
});

test('is plain data that a server can pass to Theme', () => {
  const accent = createAccent('#ff5a1f');
  expect(JSON.parse(JSON.stringify(accent))).toStrictEqual(accent);
  expect(accent.name).not.toBe(createAccent('#ff5a20').name);
});

test('a channel may be none', () => {
  expect(createAccent('rgb(255 none none)').color).toBe('#ff0000');
});

test('an exact fill is the colour itself, under a name of its own', () => {
  const [exact, adjusted] = [createAccent('#f38020', { fill: 'exact' }), createAccent('#f38020')];
  expect([exact.light.solid, exact.dark.solid, adjusted.light.solid]).toEqual([
    '#f38020',
    '#f38020',
    '#b95c00',
  ]);
  expect(exact.name).not.toBe(adjusted.name);
  expect(['#f38020'].map(createAccent)).toEqual([adjusted]);
  expect(() => createAccent('#f38020', { fill: 'same' as any })).toThrow('adjusted, exact');
});
