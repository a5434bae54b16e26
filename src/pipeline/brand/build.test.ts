import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { blue, blueDark, sage } from '@radix-ui/colors';
import { transform } from 'lightningcss';
import { describe, expect, test } from 'vitest';
import schema from '../../../schema/dozen.config.schema.json' with { type: 'json' };
import { createAccent } from '../../color/index.ts';
import { stock } from '../../theme/generated/stock.ts';
import { folderWith } from '../fixtures/folder.ts';
import { color } from '../fixtures/read.ts';
import { buildTheme, compileTheme, loadConfig, proposeConfig, readTokens } from '../index.ts';
import { fontRoles, formatNames, settings } from './config.ts';

const compile = (tokens, config = {}) =>
  compileTheme({ files: [folderWith({ 'tokens.json': tokens })], ...config });
const cssOf = (theme) => theme.files.get('theme.css');

/** The variables of the rules whose selector starts so. */
function variables(theme, selector) {
  const rule = cssOf(theme)
    .split('\n')
    .filter((line) => line.startsWith(selector))
    .join('\n');
  return Object.fromEntries(
    [...rule.matchAll(/(--[^:;{]+):([^;}]+)/g)].map(([, name, value]) => [name, value]),
  );
}
const light = (theme) => variables(theme, ':root');
const dark = (theme) => variables(theme, '.dark');
const steps = (vars, name) => Array.from({ length: 12 }, (_, at) => vars[`--${name}-${at + 1}`]);

describe('colours', () => {
  test.each(['#ff5a1f', 'oklch(0.7 0.35 150)', 'black', 'white'])(
    '%s gets the CSS that createAccent gives',
    async (brand) => {
      const theme = await compileTheme({ colors: { brand } });
      const { css, name } = createAccent(brand);
      const rules = css.replaceAll(name, 'brand').replace(/(#\w{6})ff/g, '$1');
      for (const rule of rules.split('\n')) expect(cssOf(theme)).toContain(rule);
      expect(theme.contrast).toHaveLength(14);
      expect(theme.warnings).toEqual([]);
    },
  );

  test('each colour has a type and an automatic gray, which never points at itself', async () => {
    const theme = await compileTheme({ colors: { brand: '#0090ff', 墨: '#222' } });
    expect(theme.files.get('theme.d.ts')).toMatch(/interface CustomColors \{\s+"brand": true;\s+"墨": true;/);
    expect(variables(theme, '[data-gray-color="brand-gray"]')['--gray-3']).toBe('var(--slate-3)');
    expect(variables(theme, '[data-gray-color="墨-gray"]')['--gray-3']).toBe(stock.grayVariables['--gray-3']);
    expect(light(theme)['--墨-9']).toBe('#222222');
  });

  test('a full scale is kept, with its dark twin and a gray', async () => {
    const theme = await compile({ blue, blueDark, sage }, { colors: { sea: 'blue' }, gray: 'sage' });
    expect(steps(light(theme), 'sea')).toEqual(Object.values(blue));
    expect(steps(dark(theme), 'sea')).toEqual(Object.values(blueDark));
    expect(steps(light(theme), 'sea-gray')).toEqual(Object.values(sage));
    expect(variables(theme, '[data-gray-color="sea-gray"]')['--gray-1']).toBe('var(--sea-gray-1)');
    expect(theme.adjustments).toContainEqual(expect.objectContaining({ role: 'solid', from: blue.blue9 }));
  });

  test('a kept scale that cannot pass says so', async () => {
    const theme = await compile(
      { pale: [...Object.values(blue).slice(0, 11), '#99ccff'] },
      { colors: { brand: 'pale' } },
    );
    expect(theme.warnings[0].message).toMatch(/brand, light: "High-contrast text" is 1\.\d+:1/);
  });

  test('a palette gives its main shade, and "primary.light" is not an appearance', async () => {
    const tokens = {
      teal: { 100: '#ccffee', 500: '#008877', 900: '#002211' },
      primary: { light: '#66aaff', dark: '#003366', x: '#000' },
    };
    const theme = await compile(tokens, { colors: { a: 'Teal', b: 'primary.light' } });
    expect([light(theme)['--a-9'], dark(theme)['--b-9']]).toEqual(['#008877', '#66aaff']);
  });

  test('tones are told from other shades that end at 100', async () => {
    const shades = (names) => Object.fromEntries(names.map((name) => [name, `hsl(220 90% ${name}%)`]));
    const tens = [10, 20, 30, 40, 50, 60, 70, 80, 90, 100];
    const theme = await compile(
      { a: shades(tens), b: shades([0, ...tens, 95]) },
      { colors: { a: 'a', b: 'b' } },
    );
    expect(theme.picks.slice(0, 2).map(({ source }) => source)).toEqual(['a.60', 'b.40']);
  });

  test('a broken shade beside the main one only warns', async () => {
    const primary = { main: '#1976d2', light: '#42a5f', dark: '#1565c' };
    expect((await compile({ primary }, { colors: { brand: 'primary' } })).warnings).toHaveLength(2);
  });

  test.each([
    ['Business', '#000004'],
    ['Acme (light)', '#000002'],
    ['Zed', '#000005'],
  ])("the mode %s never takes another brand's dark values", async (chosen, expected) => {
    const names = ['Acme (light)', 'Dark Acme', 'Business', 'Business Dark', 'Zed'];
    const mode = Object.fromEntries(names.map((name, at) => [name, `#00000${at + 1}`]));
    const theme = await compile(
      { brand: { ...color('#000001'), $extensions: { mode } } },
      { modes: [chosen] },
    );
    expect(dark(theme)['--brand-9']).toBe(expected);
  });

  const twoModes = (first, second) => ({
    brand: { ...color(Object.values(first)[0]), $extensions: { mode: { ...first, ...second } } },
  });
  test.each([
    ['a mode', twoModes({ Light: '#0055cc' }, { Dark: '#66aaff' }), {}],
    ['a mode that is the default', twoModes({ 'Dark mode': '#66aaff' }, { 'Light mode': '#0055cc' }), {}],
    [
      'a mode that is named',
      twoModes({ day: '#0055cc' }, { night: '#66aaff' }),
      { dark: { modes: ['night'] } },
    ],
    [
      'a twin set',
      { light: { brand: color('#0055cc') }, dark: { brand: color('#66aaff') } },
      { sets: ['light'] },
    ],
    ['a twin path', { schemes: { light: { primary: '#0055cc' }, dark: { primary: '#66aaff' } } }, {}],
    ['the config', { a: '#0055cc' }, { colors: { brand: { light: 'a', dark: '#66aaff' } } }],
  ])('dark values come from %s', async (_, tokens, config) => {
    const theme = await compile(tokens, config);
    expect([light(theme)['--brand-9'], dark(theme)['--brand-9']]).toEqual(['#0055cc', '#66aaff']);
  });
});

test('radii, spacing and fonts', async () => {
  const tokens = {
    brand: '#05c',
    corner: { none: 0, s: 2, m: 10, pill: 999 },
    gap: { a: 5, b: 34 },
    font: 'Fira Sans',
  };
  const theme = await compile(tokens, {
    radius: 'corner',
    space: 'gap',
    fonts: { body: 'font', code: '"A, B", monospace' },
  });
  expect(variables(theme, ':where([data-radius])')).toMatchObject({
    '--radius-1': 'calc(2px * var(--scaling) * var(--radius-factor))',
    '--radius-6': 'calc(10px * var(--scaling) * var(--radius-factor))',
  });
  expect(variables(theme, ':where(.dozen)')).toEqual({
    '--space-1': 'calc(5px * var(--scaling))',
    '--space-6': 'calc(34px * var(--scaling))',
  });
  expect(variables(theme, ':where(:root)')).toEqual({
    '--default-font-family': '"Fira Sans", system-ui, sans-serif',
    '--code-font-family': '"A\\2c  B", monospace',
  });
});

describe("the ThemePanel's export", () => {
  const exported = (theme, version = 1) => ({
    color: { accent: color('#ff5a1f') },
    $extensions: { 'dozen-ui': { version, theme } },
  });
  const rest = {
    grayColor: 'sand',
    radius: 'full',
    scaling: '95%',
    panelBackground: 'solid',
    appearance: 'dark',
  };

  test('builds back into the same theme', async () => {
    const theme = await compile(exported({ accentColor: '{color.accent}', ...rest }));
    expect(theme.props).toEqual({ accentColor: 'brand', ...rest });
    expect(cssOf(theme)).toBe(cssOf(await compileTheme({ colors: { brand: '#ff5a1f' } })));
  });

  test('keeps a built-in accent', async () => {
    const theme = await compile(exported({ accentColor: 'tomato', grayColor: 'auto' }));
    expect(theme.props).toEqual({ accentColor: 'tomato' });
    expect(cssOf(theme)).not.toContain('{');
  });

  test('is checked', async () => {
    await expect(compile(exported({ radius: '"><b' }))).rejects.toThrow('radius cannot be');
    await expect(compile(exported({}, 2))).rejects.toThrow('Update dozen-ui');
  });
});

describe('bad input', () => {
  const tokens = {
    good: color('#05c'),
    bad: color('#12345g'),
    lost: color('{bad}'),
    glass: color('#0008'),
    gap: { $value: '4px' },
  };

  test('a bad token that is not used only warns', async () => {
    const { warnings } = await compile(tokens, { colors: { brand: 'good' } });
    expect(warnings.map(({ token }) => token)).toEqual(['bad', 'lost']);
  });

  test.each([
    [{ colors: { brand: 'lost' } }, /tokens\.json: lost: It depends on "bad"/],
    [{ colors: { brand: 'glass' } }, /glass: .*translucent/],
    [{ colors: { brand: 'gap' } }, /gap: It is used for brand, but "4px" is not a valid colour/],
    [{ colors: { brand: 'go-od' } }, /neither a colour nor a token\. Did you mean "good"/],
    [{ colors: { brand: 'good' }, radius: { 7: 4 } }, /no step "7"/],
    [{ colors: { brand: 'good' }, radius: 'good' }, /good: It is used for radius/],
    [{ colors: { brand: 'good' }, fonts: { body: 'font.bdy' } }, /neither a font nor a token/],
    [{ colours: {} }, /no setting "colours"/],
    [{}, /No colour is named brand/],
  ])('%j', async (config, message) => {
    await expect(compile(tokens, config)).rejects.toThrow(message);
  });

  test('a broken brand token is not passed over for another', async () => {
    await expect(compile({ brand: color('{no}'), button: { primary: color('#05c') } })).rejects.toThrow(
      'points at no token',
    );
  });

  test.each([
    ['a"]{}'],
    ['</style>'],
    ['__proto__'],
    ['constructor'],
    ['9'],
    ['blue'],
    ['space'],
    ['accent'],
    ['a-gray'],
    ['a', 'a-on'],
    ['a', 'A'],
  ])('the colour name %s is refused', async (...names) => {
    const colors = Object.fromEntries(names.map((name) => [name, '#05c']));
    await expect(compileTheme({ colors })).rejects.toThrow('The colour name');
  });

  test('a font name stays inside its string', async () => {
    const font = { $type: 'fontFamily', $value: ['a";color:red', '</style><script>', 'b\\', 'c\n*/'] };
    const theme = await compile(
      { brand: color('#05c'), font },
      { fonts: { body: 'font' }, formats: ['vanilla-extract'] },
    );
    const { code } = transform({ filename: 'theme.css', code: Buffer.from(cssOf(theme)), minify: true });
    expect(String(code)).toContain(String.raw`--default-font-family:"a\";color:red"`);
    for (const text of theme.files.values()) expect(text).not.toContain('<');
  });
});

describe('output', () => {
  test('is the same wherever it is built, and the DTCG file reads back', async () => {
    const config = { formats: formatNames, radius: 6 };
    const [first, second] = [
      await compile({ brand: '#05c' }, config),
      await compile({ brand: '#05c' }, config),
    ];
    expect(second.files).toEqual(first.files);
    expect(first.files.get('theme.tailwind.css')).toMatch(
      /@theme inline \{[^}]*--color-brand-3: var\(--brand-3\);/,
    );

    const files = [folderWith({ 'a.json': first.files.get('theme.dtcg.json') })];
    expect(readTokens(files).tokens.get('palette.brand.dark.a3').value).toBe(dark(first)['--brand-a3']);
    expect(cssOf(await compileTheme({ files, colors: { brand: 'palette.brand' }, radius: 'radius' }))).toBe(
      cssOf(first),
    );
  });

  test('is left alone by a check, an unchanged build and a failed one, and is never read as input', async () => {
    const folder = folderWith({ 'tokens.json': { brand: '#05c' } });
    const config = { files: [folder], out: join(folder, 'out'), formats: ['dtcg'] };
    const css = join(config.out, 'theme.css');
    expect((await buildTheme(config, { check: true })).changed).toHaveLength(3);
    expect(readdirSync(folder)).toEqual(['tokens.json']);

    await buildTheme(config);
    const { ino } = statSync(css);
    expect((await buildTheme(config)).changed).toEqual([]);
    writeFileSync(join(folder, 'tokens.json'), '{"brand": ');
    await expect(buildTheme(config)).rejects.toThrow('Syntax error');
    expect(statSync(css).ino).toBe(ino);
    expect(readdirSync(config.out)).toEqual(['theme.css', 'theme.d.ts', 'theme.dtcg.json']);
  });

  test('is written whole or not at all', async () => {
    const out = folderWith({ 'theme.d.ts/in-the-way': '' });
    await expect(buildTheme({ colors: { brand: '#05c' }, out })).rejects.toThrow(
      /theme\.d\.ts: It cannot be written/,
    );
    expect(readdirSync(out)).toEqual(['theme.d.ts']);
  });

  test("keeps a copy of the user's own theme.css", async () => {
    const out = folderWith({ 'theme.css': 'body{}' });
    const { warnings } = await buildTheme({ colors: { brand: '#05c' }, out });
    expect(warnings[0].remedy).toContain('theme.css.bak');
    expect(readFileSync(join(out, 'theme.css.bak'), 'utf8')).toBe('body{}');
  });
});

describe('config', () => {
  const load = (content) =>
    loadConfig(join(folderWith({ 'dozen.config.json': content }), 'dozen.config.json'));

  test('is versioned', () => {
    expect(() => load({})).toThrow('Add "version": 1');
    expect(() => load({ version: 2 })).toThrow('Update dozen-ui');
    expect(() => load({ version: 1, files: 'tokens' })).toThrow(
      /dozen\.config\.json: "files" cannot be "tokens"/,
    );
  });

  test('has a schema with the same settings', () => {
    const { properties } = schema;
    expect(Object.keys(properties)).toEqual(['$schema', 'version', ...Object.keys(settings)]);
    expect(properties.formats.items.enum).toEqual(formatNames);
    expect(Object.keys(properties.fonts.properties)).toEqual(fontRoles);
    for (const name of ['radius', 'space']) {
      expect(properties[name].oneOf[1].propertyNames.pattern).toBe(
        `^[1-${Object.keys(stock[name].steps).length}]$`,
      );
    }
  });

  test('is proposed without what the build would refuse', async () => {
    const tokens = {
      brand: '#05c',
      light: { danger: '#d00' },
      dark: { danger: '#f008' },
      space: { a: 200, b: 240, c: 280 },
      radius: { 1: 2, 2: 4, 3: 8, 4: '50%' },
      font: { mono: ['Menlo', ''] },
    };
    const config = proposeConfig({ files: [folderWith({ 'a.json': tokens })] });
    expect(config).toEqual({ files: config.files, colors: { brand: 'brand' } });
    await expect(compileTheme(config)).resolves.toBeDefined();
  });

  test('is proposed from the names of tokens', () => {
    const tokens = {
      text: { primary: '#111111' },
      color: {
        primary: { light: '#66aaff', base: '#0055cc' },
        error: '#d00',
        grey: { 100: '#eee', 500: '#777', 900: '#111' },
      },
      borderRadius: { sm: 2, md: 4, lg: 8 },
      fontFamily: { sans: 'Inter', mono: 'Menlo' },
    };
    expect(proposeConfig({ files: [folderWith({ 'a.json': tokens })] })).toMatchObject({
      colors: { brand: 'color.primary.base', danger: 'color.error' },
      gray: 'color.grey.500',
      radius: 'borderRadius',
      fonts: { body: 'fontFamily.sans', code: 'fontFamily.mono' },
    });
  });
});
