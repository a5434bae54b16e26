import { expect, test } from 'vitest';
import { createAccent } from '../../color/accent.ts';
import { folderWith } from '../../pipeline/fixtures/folder.ts';
import { compileTheme } from '../../pipeline/index.ts';
import { defaultSettings } from '../../theme/settings.ts';
import { toJsx, toTokens } from './export-source.ts';

const build = (settings, hex = '#3e63dd') =>
  compileTheme({
    files: [folderWith({ 'theme.tokens.json': toTokens({ ...defaultSettings, ...settings }, hex) })],
  });

const rest = {
  appearance: 'dark',
  grayColor: 'sand',
  panelBackground: 'solid',
  radius: 'full',
  scaling: '95%',
  highContrast: true,
  dir: 'rtl',
} as const;

test.each(['#ff5a1f', '#000000', '#ffffff', '#7f8081', '#01fe7b'])(
  'the token file for %s builds back into the same theme',
  async (color) => {
    const accent = createAccent(color);
    const theme = await build({ ...rest, accentColor: accent }, accent.color);
    expect(theme.props).toEqual({ ...rest, accentColor: 'brand' });
    expect(theme.warnings).toEqual([]);
    const rules = accent.css.replaceAll(accent.name, 'brand').replace(/(#\w{6})ff/g, '$1');
    for (const rule of rules.split('\n')) expect(theme.files.get('theme.css')).toContain(rule);
  },
);

test('an exact fill is kept in the JSX, and builds back', async () => {
  const accentColor = createAccent('#f38020', { fill: 'exact' });
  expect(toJsx({ accentColor })).toContain("createAccent('#f38020', { fill: 'exact' })");
  const css = (await build({ accentColor }, accentColor.color)).files.get('theme.css');
  expect(css).toContain('--brand-solid:var(--brand-9)');
});

test('an automatic gray builds back into the same gray', async () => {
  const accentColor = createAccent('#ff5a1f');
  const theme = await build({ accentColor }, accentColor.color);
  expect(theme.files.get('theme.css')).toContain(
    `[data-gray-color="brand-gray"]{--gray-1:var(--${accentColor.gray}-1)`,
  );
});

test('a stock theme builds back into its props', async () => {
  expect((await build({})).props).toEqual({ accentColor: 'indigo' });
  expect((await build({ ...rest, accentColor: 'jade' })).props).toEqual({ ...rest, accentColor: 'jade' });
});

test('JSX holds only what differs from the defaults', () => {
  expect(toJsx(defaultSettings)).toBe('<Theme>');
  expect(
    toJsx({ ...defaultSettings, accentColor: createAccent('red'), radius: 'none', highContrast: true }),
  ).toBe(`<Theme accentColor={createAccent('#ff0000')} radius="none" highContrast>`);
});
