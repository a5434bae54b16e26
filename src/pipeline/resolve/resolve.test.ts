import { converter } from 'culori';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { color, readFile, readFolder } from '../fixtures/read.ts';
import { TokenError } from '../problems.ts';

const generate = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, at) => entry(at)));

describe('colours', () => {
  test.each([
    ['srgb', 'rgb', 'r g b'],
    ['srgb-linear', 'lrgb', 'r g b'],
    ['display-p3', 'p3', 'r g b'],
    ['a98-rgb', 'a98', 'r g b'],
    ['prophoto-rgb', 'prophoto', 'r g b'],
    ['rec2020', 'rec2020', 'r g b'],
    ['hsl', 'hsl', 'h s l'],
    ['hwb', 'hwb', 'h w b'],
    ['lab', 'lab', 'l a b'],
    ['lch', 'lch', 'l c h'],
    ['oklab', 'oklab', 'l a b'],
    ['oklch', 'oklch', 'l c h'],
    ['xyz-d65', 'xyz65', 'x y z'],
    ['xyz-d50', 'xyz50', 'x y z'],
  ])('an object in %s', (colorSpace, mode, channels) => {
    const converted = converter(mode)('#3a7bc8');
    const components = channels
      .split(' ')
      .map((key, at) => converted[key] * (at && mode[0] === 'h' ? 100 : 1));
    expect(readFile({ a: color({ colorSpace, components, alpha: 0.5 }) }).values.a).toBe('#3a7bc880');
  });

  test.each([
    [{ colorSpace: 'hsl', components: ['none', 0, 100] }, '#ffffff'],
    [{ colorSpace: 'display-p3', components: [0, 1, 0], hex: '#00FE01' }, '#00fe01'],
    [{ colorSpace: 'srgb', components: ['1', '0.0', 0] }, '#ff0000'],
    [{ r: 1.0000001, g: 0.2, b: 0, a: 1 }, '#ff3300'],
    [{ r: 255, g: 51, b: 0 }, '#ff3300'],
    [{ h: 12, s: 100, l: 50 }, '#ff3300'],
    [{ h: 12, s: 1, l: '50%', a: 0.5 }, '#ff330080'],
    [' RebeccaPurple ', '#663399'],
    ['FF5A1F', '#ff5a1f'],
    ['rgba(#000, 50%)', '#00000080'],
    ['rgb(255 0 0 / <alpha-value>)', '#ff0000'],
  ])('%j', (value, hex) => {
    expect(readFile({ a: color(value) }).values.a).toBe(hex);
  });

  test.each([
    '#12345g',
    '#12345',
    'bad',
    'bleu',
    '',
    'rgb(1, 2)',
    'var(--x)',
    'oklch(0.5 0.1 1e999)',
    12,
    {},
    null,
    { colorSpace: 'srgb', components: [255, 0, 0] },
  ])('%j is a fault, not black', (value) => {
    expect(readFile({ a: color(value) }).faults.a).toMatch(
      /tokens\.json: a: .*(not a valid colour|no value)/,
    );
  });

  test.each([
    [{ type: 'lighten', space: 'srgb', value: '{half}' }, '#ff8080'],
    [{ type: 'darken', space: 'hsl', value: 0.5 }, '#800000'],
    [{ type: 'mix', space: 'srgb', value: 0.5, color: '#00f' }, '#800080'],
    [{ type: 'alpha', value: '0.2' }, '#ff000033'],
  ])('the modifier %j', (modify, hex) => {
    const a = { ...color('red'), $extensions: { 'studio.tokens': { modify } } };
    expect(readFile({ a, half: { $value: 0.5 } }).values.a).toBe(hex);
  });
});

test.each(['COLOR', 'color.', 'ｃｏｌｏｒ', 'paint'])('the type %s is a colour', ($type) => {
  expect(readFile({ a: { $type, $value: '#F00' } }).tokens.get('a')).toMatchObject({
    type: 'color',
    value: '#ff0000',
  });
});

describe('lengths and maths', () => {
  const length = ($value) =>
    readFile({
      $type: 'dimension',
      two: { $value: '2' },
      rem: { $value: { value: 1, unit: 'rem' } },
      a: { $value },
    });

  test.each([
    [8, '8px'],
    ['{rem}', '1rem'],
    ['{rem} * {two}', '2rem'],
    ['{rem} + 4px', '20px'],
    ['{two}rem', '2rem'],
    ['(1 + {two}) * 3 - 2^2', '5px'],
    ['roundTo(10 / 3, 1)', '3.3px'],
    ['{two} {two} * 2 -1', '2px 4px -1px'],
    ['calc(100% - {two})', 'calc(100% - 2px)'],
    ['{two} +{two}', '4px'],
    ['0.1 + 0.2', '0.3px'],
  ])('%j is %s', (value, expected) => {
    expect(length(value).values.a).toBe(expected);
  });

  test.each([
    '1 / 0',
    'process.exit(1)',
    '4 +',
    '1,5rem',
    '4pz',
    '1% + 1px',
    '24/16rem',
    '#fff',
    '('.repeat(5000),
  ])('%.20s is a fault', (value) => {
    expect(Object.keys(length(value).faults)).toEqual(['a']);
  });
});

describe('aliases', () => {
  test('a percentage stays one inside a colour', () => {
    const half = { $type: 'number', $value: '50%' };
    const { values } = readFile({ half, a: color('hsl(0 100% {half})'), b: color('rgba({a}, {half} / 2)') });
    expect(values).toEqual({ half: 0.5, a: '#ff0000', b: '#ff000040' });
  });

  test('maths is worked out in any composite', () => {
    const card = { type: 'composition', value: { paddingTop: '{gap} * 2', label: 'gap {gap}' } };
    expect(readFile({ gap: { value: '4px' }, card }).values.card).toEqual({
      paddingTop: '8px',
      label: 'gap 4px',
    });
  });

  test('the type comes from the token, else its target, else its group', () => {
    const { tokens } = readFile({
      c: color('#000'),
      g: { $type: 'dimension', a: { $value: '{c}' }, b: { $value: 2 } },
    });
    expect([...tokens.values()].map(({ type }) => type)).toEqual(['color', 'color', 'dimension']);
  });

  test('$root, and $ref to a token, a value, a part and another file', () => {
    const { values } = readFolder({
      '.hidden.json': { far: color('#123456') },
      'a.json': {
        'a/b': { $root: color({ colorSpace: 'srgb', components: [1, 0, 0] }) },
        alias: { $value: '{a/b.$root}' },
        token: { $ref: '#/a~1b/$root' },
        value: color({ $ref: '#/alias/$value' }),
        part: color({ colorSpace: 'srgb', components: [0, 0, { $ref: '#/alias/$value/components/0' }] }),
        file: { $ref: '.hidden.json#/far' },
      },
    });
    const red = '#ff0000';
    expect(values).toEqual({
      'a/b': red,
      alias: red,
      token: red,
      value: red,
      part: '#0000ff',
      file: '#123456',
    });
  });

  test('inside composites', () => {
    const shadow = { color: 'rgba({ink}, 0.2)', offsetX: 0, offsetY: { value: 1, unit: 'px' } };
    const { values } = readFile({ ink: color('#000'), s: { $type: 'shadow', $value: [shadow] } });
    expect(values.s).toEqual([{ color: '#00000033', offsetX: '0px', offsetY: '1px' }]);
  });

  test('one match but for case and spaces resolves with a warning, and two do not', () => {
    const { values, faults, notes } = readFile({
      'Deep Blue': '#00f',
      AB: '#000',
      'a b': '#111',
      x: '{deepblue}',
      y: '{ab}',
    });
    expect(values.x).toBe('#0000ff');
    expect(notes).toContain('x: The alias "{deepblue}" was read as "Deep Blue"');
    expect(faults.y).toContain('could mean AB, a b');
  });

  test('a missing target or a cycle spoils only the tokens that depend on it', () => {
    const { values, faults } = readFile({
      'sky-1': '#00f',
      a: '{sky.1}',
      b: '{a}',
      c: '{d}',
      d: '{c}',
      e: '{e}',
    });
    expect(Object.keys(values)).toEqual(['sky-1']);
    expect(faults.a).toContain('points at no token. Did you mean "sky-1"?');
    expect(faults.b).toContain('depends on "a"');
    expect(faults.c).toContain('c → d → c');
    expect(faults.e).toContain('e → e');
  });

  test('a chain may be longer than the call stack', () => {
    const chain = generate(20_000, (at) => [`t${at}`, `{t${at + 1}}`]);
    expect(readFile({ ...chain, t20000: '#123456' }).values.t0).toBe('#123456');
  });

  test.each([(alias) => `${alias} ${alias}`, (alias) => [alias, alias]])('doubling is refused', (double) => {
    const file = generate(60, (at) => [`t${at}`, { $value: at ? double(`{t${at - 1}}`) : 'x' }]);
    expect(() => readFile(file)).toThrow('past the limit');
  });
});

describe('$extends', () => {
  test('copies deeply, and what a group says itself wins', () => {
    const { values } = readFile({
      loud: { $extends: '{quiet}', state: { on: { $value: 3 } } },
      quiet: { $extends: { $ref: '#/base' }, edge: { $value: 2 } },
      base: { $type: 'dimension', state: { on: { $value: 1 }, off: { $value: 0 } } },
      same: { $ref: '#/base' },
    });
    expect(values).toMatchObject({
      'loud.state.on': '3px',
      'loud.state.off': '0px',
      'loud.edge': '2px',
      'same.state.on': '1px',
    });
  });

  test('names a missing group and a cycle', () => {
    const { faults } = readFile({ x: color('#000'), a: { $extends: '{no}' }, b: { c: { $extends: '{b}' } } });
    expect(faults).toEqual({
      a: expect.stringContaining('does not exist'),
      'b.c': expect.stringContaining('cycle'),
    });
  });

  test('doubling is refused', () => {
    const twice = (at) => ({ l: { $extends: `{g${at}}` }, r: { $extends: `{g${at}}` } });
    const file = generate(40, (at) => [`g${at}`, at ? twice(at - 1) : { x: color('#000') }]);
    expect(() => readFile(file)).toThrow('more than the limit');
  });
});

test('any JSON gives tokens or a TokenError, and no value is mangled', () => {
  const key = fc.constantFrom(
    ...'a b value $value $type type $ref $extends $root $extensions mode modes alpha unit colorSpace components r g name'.split(
      ' ',
    ),
    ...'$themes $metadata resolutionOrder sources contexts variables valuesByMode collections toString __proto__'.split(
      ' ',
    ),
  );
  const leaf = fc.constantFrom(
    '#f00',
    '{a}',
    '{a.b} x',
    '#/a',
    'color',
    'dimension',
    'shadow',
    'srgb',
    'px',
    '',
    1,
    null,
    true,
  );
  const { tree } = fc.letrec((tie) => ({
    tree: fc.dictionary(key, tie('node'), { maxKeys: 5 }),
    node: fc.oneof({ maxDepth: 4 }, leaf, tie('tree'), tie('tree'), fc.array(tie('node'), { maxLength: 3 })),
  }));
  const outcome = (data) => {
    try {
      return JSON.stringify(readFile(data).values);
    } catch (error) {
      if (error instanceof TokenError) return '';
      throw error;
    }
  };
  fc.assert(
    fc.property(tree, (data) => !/\[object Object\]|NaN|undefined/.test(outcome(data))),
    { seed: 12, numRuns: 500 },
  );
});

test('a negative alias keeps its sign inside a power', () => {
  const number = ($value) => ({ $type: 'number', $value });
  expect(readFile({ a: number(-2), b: number('{a} ^ 2') }).values.b).toBe(4);
});

test('an untyped h, s and l value is a colour', () => {
  expect(readFile({ brand: { value: { h: 12, s: 100, l: 50 } } }).values.brand).toBe('#ff3300');
});
