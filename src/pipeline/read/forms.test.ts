import { describe, expect, test } from 'vitest';
import { color, readFile, readFolder } from '../fixtures/read.ts';

describe('DTCG resolver', () => {
  const files = {
    'base.json': { ink: color('#11111180'), text: color('{ink}'), font: { $value: ['A', 'B', 'C'] } },
    'night.json': { ink: color('#eeeeee'), font: { $value: ['D'] } },
    'unused.json': { ink: color('red') },
    'app.resolver.json': {
      sets: { base: { sources: [{ $ref: 'base.json' }] } },
      modifiers: {
        theme: {
          contexts: { night: [{ $ref: './night.json' }], day: [], lost: [{ $ref: 'lost.json' }] },
          default: 'day',
        },
      },
      resolutionOrder: [
        { $ref: '#/sets/base' },
        { $ref: '#/modifiers/theme' },
        { type: 'set', name: 'inline', sources: [{ gap: { $type: 'dimension', $value: 4 } }] },
      ],
    },
  };

  test('takes the default context and only the files it lists', () => {
    expect(readFolder(files).values).toEqual({
      ink: '#11111180',
      text: '#11111180',
      font: ['A', 'B', 'C'],
      gap: '4px',
    });
  });

  test('replaces tokens whole, and resolves aliases after merging', () => {
    const { values, notes } = readFolder(files, { modes: ['theme=night'] });
    expect(values).toMatchObject({ text: '#eeeeee', font: ['D'] });
    expect(notes).toBe('');
  });

  test('refuses an unknown modifier, context or file', () => {
    expect(() => readFolder(files, { modes: ['theme=dusk'] })).toThrow('theme=night|day|lost');
    expect(() => readFolder(files, { modes: ['size=night'] })).toThrow('no mode');
    expect(() => readFolder(files, { modes: ['theme=lost'] })).toThrow(/lost\.json: There is no such file/);
  });

  test.each([
    ['https://example.invalid/a.json', 'remote'],
    ['//example.invalid/a.json', 'remote'],
    ['./tokens.js', 'not a relative path to a token file'],
    ['#/sets/loop', 'leads back to itself'],
  ])('refuses the source %s', ($ref, message) => {
    const sets = { loop: { sources: [{ $ref }] } };
    expect(() => readFile({ sets, resolutionOrder: [{ $ref: '#/sets/loop' }] })).toThrow(message);
  });
});

describe('Figma', () => {
  const mode = (name, tokens) => ({ ...tokens, $extensions: { 'com.figma.modeName': name } });
  const number = ($value) => ({ $type: 'number', $value });

  test('its own export: files with the same tokens are modes', () => {
    const files = {
      'Dusk.tokens.json': mode('Dusk', { Page: color('{Ink.Deep Sea}') }),
      'Light.tokens.json': mode('Light', { Page: color('#ffffff') }),
      'Base.json': mode('Mode 1', { Ink: { 'Deep Sea': color('#001122') } }),
    };
    expect(readFolder(files).values.Page).toBe('#ffffff');
    expect(readFolder(files, { modes: ['anything=dusk'] }).values.Page).toBe('#001122');
  });

  test.each(['Brand/', ''])(
    'its own export: an alias into a collection in "%s" follows its mode',
    (folder) => {
      const copy = (value, targetVariableName, targetVariableSetName) => ({
        ...color(value),
        $extensions: { 'com.figma.aliasData': { targetVariableName, targetVariableSetName } },
      });
      const files = {
        [`${folder}Acme.tokens.json`]: mode('Acme', { hue: { main: color('#aa0000') } }),
        [`${folder}Beta.tokens.json`]: mode('Beta', { hue: { main: color('#0000aa') } }),
        'Parts.json': mode('Mode 1', {
          button: copy('#aa0000', 'hue/main', 'Brand'),
          namesake: copy('#00aa00', 'hue/main', 'Library'),
        }),
      };
      const expected = { 'hue.main': '#0000aa', button: '#0000aa', namesake: '#00aa00' };
      expect(readFolder(files, { modes: ['Beta'] }).values).toEqual(expected);
      expect(readFolder(files, { sets: ['Beta', 'Parts'] }).values).toEqual(expected);
    },
  );

  test('collections that share a name keep both tokens', () => {
    const { values, notes } = readFolder({
      'Radius.json': mode('Mode 1', { Small: number(2), Card: number('{Small}') }),
      'Space.json': mode('Mode 1', { Small: number(8) }),
    });
    expect(values).toEqual({ 'Radius.Small': 2, Card: 2, 'Space.Small': 8 });
    expect(notes).toContain('Several collections define Small');
  });

  const red = { r: 1, g: 0, b: 0, a: 1 };
  const blue = { r: 0, g: 0, b: 1, a: 1 };
  const variables = [
    {
      id: 'a',
      name: 'base/red',
      resolvedType: 'COLOR',
      variableCollectionId: 'c',
      valuesByMode: { 1: red, 2: red },
    },
    {
      id: 'b',
      name: 'text',
      resolvedType: 'COLOR',
      variableCollectionId: 'c',
      valuesByMode: { 1: { type: 'VARIABLE_ALIAS', id: 'a' }, 2: blue },
    },
  ];
  const modes = [
    { modeId: '1', name: 'Light' },
    { modeId: '2', name: 'Dark' },
  ];
  const light = { base: { red: color('#f00') }, text: color('{base.red}') };
  const dark = { base: { red: color('#f00') }, text: color('#00f') };
  const listed = (value, isAlias) => [
    { name: 'base/red', type: 'color', value: '#FF0000' },
    { name: 'text', type: 'color', isAlias, value },
  ];

  test.each(
    Object.entries({
      'REST API': {
        meta: {
          variables: { a: variables[0], b: variables[1] },
          variableCollections: { c: { id: 'c', name: 'Theme', modes } },
        },
      },
      'one collection': { name: 'Theme', modes: { 1: 'Light', 2: 'Dark' }, variables },
      'a list of collections': { collections: [{ name: 'Theme', modes, variables }] },
      'variables under modes': {
        collections: [
          {
            name: 'Theme',
            modes: [
              { name: 'Light', variables: listed({ collection: 'Theme', name: 'base/red' }, true) },
              { name: 'Dark', variables: listed('#0000FF', false) },
            ],
          },
        ],
      },
      'trees under modes': [{ Theme: { modes: { Light: light, Dark: dark } } }],
      'bundled files': [
        { fileName: 'Theme.Light.tokens.json', body: light },
        { fileName: 'Theme.Dark.tokens.json', body: dark },
      ],
      'modes in $extensions': {
        ...light,
        text: { ...light.text, $extensions: { mode: { Light: '{Base. Red}', Dark: '#00f' } } },
      },
    }),
  )('plugin export: %s', (_, file) => {
    expect(readFile(file).values).toEqual({ 'base.red': '#ff0000', text: '#ff0000' });
    expect(readFile(file, { modes: ['Theme=Light'] }).values.text).toBe('#ff0000');
    expect(readFile(file, { modes: ['Theme=Dark'] }).values.text).toBe('#0000ff');
  });

  test('plugin export: a manifest of files', () => {
    const manifest = { collections: { Theme: { modes: { Light: ['a.json'], Dark: ['b.json'] } } } };
    const files = { 'manifest.json': manifest, 'a.json': light, 'b.json': dark };
    expect(readFolder(files, { modes: ['dark'] }).values.text).toBe('#0000ff');
  });

  test('plugin export: the mode is in the path but not in aliases', () => {
    const token = (value, name) => ({ type: 'color', value, extensions: { plugin: { mode: name } } });
    const group = (value, name) => ({ ink: token(value, name), text: token('{theme.ink}', name) });
    const file = { theme: { day: group('#000000ff', 'Day'), night: group('#ffffffff', 'Night') } };
    expect(readFile(file).values).toMatchObject({ 'theme.night.text': '#ffffff', 'theme.text': '#000000' });
    expect(readFile(file, { modes: ['night'] }).values['theme.text']).toBe('#ffffff');
  });
});

describe('Tokens Studio', () => {
  const token = (value, type = 'color') => ({ value, type });
  const sets = {
    core: { black: token('#000'), white: token('#fff') },
    light: { text: token('{black}') },
    dark: { text: token('{white}') },
  };
  const $themes = [
    { name: 'Day', group: 'time', selectedTokenSets: { core: 'source', light: 'enabled', dark: 'disabled' } },
    {
      name: 'Night',
      group: 'time',
      selectedTokenSets: { dark: 'enabled', light: 'source', core: 'source', gone: 'enabled' },
    },
  ];

  test('finds sets from the aliases, without $themes or $metadata', () => {
    expect(readFile(sets).values).toEqual({ black: '#000000', white: '#ffffff', text: '#000000' });
    expect(readFile(sets, { modes: ['dark'] }).values.text).toBe('#ffffff');
    expect(readFile(sets, { sets: ['core', 'dark', 'light'] }).values.text).toBe('#000000');
    expect(() => readFile(sets, { sets: ['cor'] })).toThrow('Choose from core, light, dark');
  });

  test('keeps top-level groups that aliases spell out, whatever $metadata says', () => {
    const file = {
      color: { a: token('#000'), b: token('{color.a}') },
      $metadata: { tokenSetOrder: ['global'] },
    };
    expect(readFile(file).values['color.b']).toBe('#000000');
  });

  test('themes choose sets in one file and in a folder', () => {
    const folder = {
      'core.json': sets.core,
      'light.json': sets.light,
      'dark.json': sets.dark,
      '$themes.json': $themes,
    };
    for (const read of [
      (options) => readFile({ ...sets, $themes }, options),
      (options) => readFolder(folder, options),
    ]) {
      expect(read({}).values.text).toBe('#000000');
      expect(read({ modes: ['time=Night'] }).values.text).toBe('#ffffff');
      expect(read({ modes: ['time=Night'] }).notes).toContain('"gone", which is not there');
    }
  });

  test('says when a later set overrides an earlier one', () => {
    const { values, notes } = readFile({ one: { a: token('#111') }, two: { a: token('#222') }, $themes: [] });
    expect(values.a).toBe('#222222');
    expect(notes).toContain('"two" comes later, so it overrides a');
  });
});

test('Style Dictionary 3: no types, .value aliases, children under a token, a token named value', () => {
  const { values } = readFile({
    blue: { value: '#00F', attributes: { font: { value: 'x' } }, deep: { value: '{blue.value}' } },
    input: { value: { value: '12px' } },
    mixed: { $value: '{blue.deep.value}' },
  });
  expect(values).toEqual({
    blue: '#0000ff',
    'blue.deep': '#0000ff',
    'input.value': '12px',
    mixed: '#0000ff',
  });
});

test('Primer: JSON5, with alpha beside the value and overrides', () => {
  const file = `{ ink: { $value: '#000', $type: 'color', alpha: 0.5,
    $extensions: { 'org.primer.overrides': { dark: { $value: '#fff', alpha: 0.2 }, dim: '#111' } } } }`;
  const inks = [[], ['dark'], ['dim']].map((modes) => readFile(file, { modes }, 'a.json5').values.ink);
  expect(inks).toEqual(['#00000080', '#ffffff33', '#11111180']);
});

test('bare values: palettes, keywords, lists and font stacks', () => {
  const { values, tokens } = readFile({
    inherit: 'inherit',
    transparent: 'transparent',
    sky: { 50: 'oklch(100% 0 0)', DEFAULT: 'rgb(0 102 204 / 0.5)' },
    ramp: ['#000', '#111'],
    extendedColors: [{ name: 'Leaf', color: '#00FF00', harmonized: true }],
    fontFamily: { sans: ['Tomato', 'serif'], display: 'Linen' },
    fontWeight: { heavy: 'black' },
  });
  expect(values).toEqual({
    inherit: 'inherit',
    transparent: '#00000000',
    'sky.50': '#ffffff',
    'sky.DEFAULT': '#0066cc80',
    'ramp.0': '#000000',
    'ramp.1': '#111111',
    'extendedColors.Leaf': '#00ff00',
    'fontFamily.sans': ['Tomato', 'serif'],
    'fontFamily.display': 'Linen',
    'fontWeight.heavy': 'black',
  });
  expect(tokens.get('inherit').type).toBe('string');
});

test('a unit beside the value, and alpha beside the colour of a shadow', () => {
  const number = (value, unit) => ({ value, unit, type: 'number' });
  const shadow = { type: 'shadow', value: { color: '#000', alpha: 0.2 } };
  const { values } = readFile({
    a: number(4, 'pixel'),
    b: number(0.5, 's'),
    c: number(90, 'degree'),
    shadow,
  });
  expect(values).toEqual({ a: '4px', b: '0.5s', c: 90, shadow: { color: '#00000033' } });
});

test('two files that differ only in an alpha or a modifier collide', () => {
  const files = { 'a.json': { x: { ...color('red'), alpha: 0.5 } }, 'b.json': { x: color('red') } };
  expect(readFolder(files).faults.x).toContain('also defined in');
});

test('a token with a misspelled $value is a fault, and an empty group is not', () => {
  const empty = { $type: 'color', $description: 'To come' };
  const { faults } = readFile({ a: color('red'), b: { $type: 'color', $Value: '#00f' }, empty });
  expect(faults).toEqual({ b: expect.stringContaining('Give it a $value') });
});
