import { expect, test } from 'vitest';
import { color, readFile } from '../fixtures/read.ts';

const typed = ($type, $value) => ({ $type, $value });
const others = {
  base: typed('dimension', '8px'),
  two: typed('dimension', '2'),
  bold: typed('fontWeight', 700),
  hue: typed('text', 'blue'),
  blue: { 500: color('#06c') },
  h1: typed('typography', { fontSize: '32' }),
  glow: typed('shadow', [{ color: '#f00' }]),
};
const read = (type, value) => readFile({ ...others, a: typed(type, value) });

test.each([
  ['calc({base} * {two})', 'calc(8px * 2)'],
  ['calc({two} * 3 * {base})', 'calc(2 * 3 * 8px)'],
  ['calc({two} * {two})', 'calc(2px * 2)'],
  ['calc(100% / {two} - {two})', 'calc(100% / 2 - 2px)'],
  ['calc({two} * ({base} + {two}))', 'calc(2 * (8px + 2px))'],
  ['10 % 3', '1px'],
  ['{base} % 3', '2px'],
  ['10% 3', '10% 3px'],
  ['clamped(20, 4, 12)', '12px'],
  ['lerp(0.5, 1rem, 2rem)', '1.5rem'],
  ['norm(6, 4, 8) * {base}', '4px'],
  ['trunc(4.7) + log2(8) + round(PI)', '10px'],
  ['{base} > 4 ? 1 : 2', '1px'],
  ['sample(cubicBezier1D(0, 1), 0.5) * 8', '4px'],
  ['$base * $two', '16px'],
  ['{h1.fontSize} / 2', '16px'],
])('the length %s is %s', (value, expected) => expect(read('dimension', value).values.a).toBe(expected));

test.each([
  ['{{hue}.500}', '#0066cc'],
  ['rgba($blue.500, 0.5)', '#0066cc80'],
  ['{glow.0.color}', '#ff0000'],
  [{ $ref: '#/blue/500/$value', alpha: 0.5 }, '#0066cc80'],
  ['rgb(256 0 0)', '#ff0000'],
])('the colour %j is %s', (value, expected) => expect(read('color', value).values.a).toBe(expected));

test.each([
  ['color', { colorSpace: 'oklch', components: [62, 0.2, 250] }, '0 to 1,'],
  ['color', { colorSpace: 'hsl', components: [0, 100, 150] }, '0 to 100'],
  ['color', 'oklch(62 0.2 250)', '0 to 1,'],
  ['color', 'color(srgb 255 90 31)', '0 to 1,'],
  ['color', 'rgba(0, 0, 0, 50)', 'Alpha'],
  ['color', '{h1.colour}', 'has no "colour"'],
  ['dimension', '{bold}', 'is a fontWeight'],
  ['dimension', '{bold} * 2', 'is a fontWeight'],
  ['dimension', 'round(1, 2)', 'wrong number'],
  ['typography', { fontSize: '{bold}' }, 'is a fontWeight'],
  ['fontWeight', '{base}', 'is a dimension'],
])('the %s %j is a fault', (type, value, message) => expect(read(type, value).faults.a).toContain(message));

test.each([
  ['fontWeight', 'blod'],
  ['cubicBezier', [2, 0, -1, 1]],
  ['strokeStyle', 'wavy'],
  ['border', { color: '#000' }],
  ['shadow', 'nope'],
  ['dimension', 'calc({base} * {base})'],
  ['dimension', { $ref: '#/base/$value', unit: 'rem' }],
])('the %s %j is kept with a warning', (type, value) => {
  expect(read(type, value)).toMatchObject({ faults: {}, notes: expect.stringMatching(/^\S+: a: [^\n]+$/) });
});

test('amounts past their end are clamped', () => {
  const modify = { type: 'lighten', value: '1.2', space: 'srgb' };
  const { values, notes } = readFile({
    a: { ...color('#06c'), $extensions: { 'studio.tokens': { modify } } },
    b: typed('gradient', [{ color: '#f00', position: 42 }]),
  });
  expect(values).toEqual({ a: '#ffffff', b: [{ color: '#ff0000', position: 1 }] });
  expect(notes).toContain('"1.2" was read as 1');
});

test('under $extends, a token replaces a group whole, and a $root joins it', () => {
  const { values } = readFile({
    base: { s: { h: color('#222') }, t: { h: color('#222') }, u: color('#222') },
    d: { $extends: '{base}', s: color('#444'), t: { $root: color('#444') }, u: { h: color('#444') } },
  });
  expect(
    Object.keys(values)
      .filter((path) => path.startsWith('d.'))
      .sort(),
  ).toEqual(['d.s', 'd.t', 'd.t.h', 'd.u.h']);
});
