import { describe, expect, test } from 'vitest';
import { folderWith } from '../../fixtures/folder.ts';
import { compileTheme } from '../build.ts';
import { guessSettings, proposeConfig } from '../propose.ts';

const filesOf = (tokens) => [folderWith({ 'a.json': tokens })];
const propose = (tokens) => proposeConfig({ files: filesOf(tokens) });
const brandGuess = (tokens) => guessSettings({ files: filesOf(tokens) })[0];
const ramp = (name) =>
  Object.fromEntries(
    [50, 100, 200, 500, 700, 900].map((step) => [name(step), `hsl(217 90% ${100 - step / 11}%)`]),
  );

describe('the brand', () => {
  test.each([
    'primary-#',
    'primary_#',
    'primary#',
    'Primary #',
    'primary/#',
    'primary.p#',
    'colorPrimary#Bg',
  ])('is the main shade of a ramp spelled %s', (pattern) => {
    const guess = brandGuess(ramp((step) => pattern.replace('#', step)));
    expect([guess.options[0].path, guess.doubt]).toEqual([pattern.replace('#', 500), undefined]);
  });

  test.each([
    [{ accent: '#fc0', primary: '#05c' }, 'primary'],
    [{ accent: '#fe0', primary: '#ffc0cb' }, 'primary'],
    [{ 'sidebar-primary': '#05c', primary: '#171717', 'chart-1': '#f50' }, 'primary'],
    [{ accent: '#f59e0b', brand: '#111827' }, 'brand'],
    [{ critical: { primary: '#d51928' }, bg: { accent: { rest: '#007a61' } } }, 'bg.accent.rest'],
    [{ chart: { primary: '#05c' }, text: { primary: '#111' }, interactive: '#70c' }, 'interactive'],
    [{ brand: { white: '#fff', accent: '#fc0', primary: '#05c' } }, 'brand.primary'],
    [{ 'brand-1': '#05c', 'brand-2': '#f50', 'brand-3': '#0a0' }, 'brand-1'],
    [{ 'primary-100': '#dbeafe', 'primary-200': '#bfdbfe', 'primary-700': '#1d4ed8' }, 'primary-700'],
    [{ 'primary-light': '#6af', primary: '#05c', 'primary-dark': '#036' }, 'primary'],
  ])('of %j is %s', (tokens, path) => expect(propose(tokens).colors.brand).toBe(path));

  test.each([
    { brand: { light: '#05c', dark: '#6af' } },
    { 'primary-light': '#05c', 'primary-dark': '#6af' },
    { theme_light_primary: '#05c', theme_dark_primary: '#6af' },
    { cssVars: { light: { primary: '210 100% 40%' }, dark: { primary: '#6af' } } },
  ])('of %j keeps its dark value', async (tokens) => {
    for (const config of [propose(tokens), { files: filesOf(tokens) }])
      expect((await compileTheme(config)).picks).toContainEqual(
        expect.objectContaining({ setting: 'brand, dark', value: '#66aaff' }),
      );
  });

  test('a close choice has runners-up, and a build says so without a warning', async () => {
    const tokens = { brand: '#05c', primary: '#f50', same: { primary: '#05c' } };
    expect(brandGuess(tokens)).toMatchObject({
      doubt: expect.stringContaining('close'),
      options: [{ path: 'brand' }, { path: 'primary' }],
    });
    expect(await compileTheme({ files: filesOf(tokens) })).toMatchObject({
      warnings: [],
      inputNotes: [expect.stringContaining('Runners-up: primary (#ff5500)')],
    });
  });

  test('an arbitrary choice is proposed as such, and never built', async () => {
    const tokens = { error: '#d00', yellow: '#fab005', blue: '#228be6' };
    expect(brandGuess(tokens)).toMatchObject({
      doubt: expect.stringContaining('arbitrary'),
      options: [{ path: 'blue' }, {}, {}],
    });
    await expect(compileTheme({ files: filesOf(tokens) })).rejects.toThrow('No colour is named');
  });

  test('a brand that cannot be read is not passed over in silence', () => {
    expect(brandGuess({ 'brand-font': '{no}', accent: '#05c' }).doubt).toBeUndefined();
    expect(brandGuess({ brand: '#12345g', link: '#05c' }).doubt).toContain('brand looks like the brand');
  });
});

test('status colours are not tints, and fonts are not those of one script', () => {
  expect(
    propose({
      brand: '#05c',
      feedback: { warning: '#ffe8a5' },
      palette: { warning: { 500: '#f5a300' } },
      destructive: '#d00',
      'body-cjk-font-family': 'Acme Han',
      'icon-font-family': 'Acme Icons',
      'body-sans-serif-font-family': 'Acme Sans',
    }),
  ).toMatchObject({
    colors: { warning: 'palette.warning.500', danger: 'destructive' },
    fonts: { body: 'body-sans-serif-font-family' },
  });
});

test.each([
  [{ radius: '1.3rem', 'radius-sm': 2, 'radius-md': 4, 'radius-lg': 8 }, 'radius'],
  [{ radiusSm: 2, radiusMd: 4, radiusLg: 8, card: { radius: 12 } }, 'radius-*'],
  [{ radius: { 1: 2, 2: 16, 3: 64 } }, undefined],
])('the radius of %j is %s', (tokens, path) =>
  expect(propose({ brand: '#05c', ...tokens }).radius).toBe(path),
);

test('a flat ramp in a token file does not hide the CSS colour or the built-in gray of its name', async () => {
  const files = filesOf({ ...ramp((step) => `blue-${step}`), 'slate-1': '#eee', 'slate-2': '#777' });
  const sources = async (brand) =>
    (await compileTheme({ files, colors: { brand }, gray: 'slate' })).picks.map(({ source }) => source);
  expect(await sources('blue')).toEqual(['given', 'built in']);
  expect(await sources('blue-*')).toEqual(['blue-500', 'built in']);
});

// In quadratic time this takes over a minute, and times out.
test('a group of 50,000 radii', () => {
  const radius = Object.fromEntries(Array.from({ length: 50_000 }, (_, at) => [`r${at}`, `${at % 40}px`]));
  expect(propose({ brand: '#05c', radius }).radius).toBe('radius');
});
