import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { color, readFile } from '../fixtures/read.ts';

describe('every value ends as a token, as known metadata, or in a warning', () => {
  /** Each value gets a number of its own, by which it is found again. */
  const spellings = [
    (id) => `#${id}`,
    (id) => `${id}px`,
    (id) => id,
    (id) => `Font ${id}`,
    (id) => [`Font ${id}`, 'serif'],
  ];

  /** All that a reading says in any mode: its values, and the paths or names that it warns of. */
  function report(read) {
    const first = read([]);
    const all = [
      first,
      ...first.modes.flatMap(({ name, options }) => options.map((option) => read([`${name}=${option}`]))),
    ];
    return {
      values: JSON.stringify(all.map(({ values }) => values)),
      warnings: all.flatMap(({ faults, notes }) => [...Object.values(faults), notes]).join('\n'),
    };
  }

  // None of these names is metadata, so each value under them has to turn up.
  const key = fc.constantFrom(
    ...'a b font value $value $x light dark default sets darkValue $root base unit'.split(' '),
  );
  const { tree } = fc.letrec((tie) => ({
    tree: fc.dictionary(key, tie('node'), { minKeys: 1, maxKeys: 3 }),
    node: fc.oneof({ maxDepth: 3 }, fc.nat(spellings.length - 1), tie('tree'), tie('tree')),
  }));

  test.each([
    ['a.json', JSON.stringify],
    ['a.yaml', stringify],
  ])('in %s', (name, write) => {
    const holds = (shape) => {
      const leaves = [];
      const fill = (node, keys) => {
        if (typeof node === 'number') return spellings[node](leaves.push(keys) + 700_000);
        return Object.fromEntries(
          Object.entries(node).map(([own, child]) => [own, fill(child, [...keys, own])]),
        );
      };
      const text = write({ brand: '#000', ...fill(shape, []) });
      const { values, warnings } = report((modes) => readFile(text, { modes }, name));
      for (const [at, keys] of leaves.entries()) {
        if (values.includes(String(at + 700_001))) continue;
        // A warning names the value's own path, or that of the token or group that holds it.
        const path = keys.filter((own) => own !== '$root');
        const places = [keys, path].flatMap((all) => all.map((_, end) => all.slice(0, end + 1).join('.')));
        const isNamed = places.some((place) =>
          [': ', ',', '. ', ' and', ' ('].some((end) => warnings.includes(` ${place}${end}`)),
        );
        expect(isNamed, `${keys.join('.')} in ${text}`).toBe(true);
      }
    };
    fc.assert(fc.property(tree, holds), { seed: 15, numRuns: 300 });
  });

  test('in a stylesheet', () => {
    const block = fc.constantFrom(
      ':root',
      '.dark',
      '.light',
      '[data-theme=sea]',
      '.card',
      '@theme',
      '@layer a',
      '@mixin m',
      '@media print',
      '@media (prefers-color-scheme: dark)',
      '@supports (color: lab(0 0 0))',
    );
    const value = fc.constantFrom(
      '#ID',
      'IDpx',
      'f(ID)',
      'var(--no, IDpx)',
      'var(--no) ID',
      '(k: IDpx)',
      '"{ID"',
    );
    const variable = fc.tuple(fc.array(block, { maxLength: 2 }), fc.constantFrom('--', '$'), value);
    const holds = (variables) => {
      const lines = variables.map(([blocks, sigil, written], at) =>
        blocks.reduce(
          (inside, own) => `${own} { ${inside} }`,
          `${sigil}v${at}: ${written.replace('ID', at + 700_000)};`,
        ),
      );
      const { values, warnings } = report((modes) =>
        readFile(`$x: 1;\n${lines.join('\n')}`, { modes }, 'a.scss'),
      );
      for (const at of variables.keys())
        expect(values.includes(String(at + 700_000)) || warnings.includes(`v${at}`), lines[at]).toBe(true);
    };
    fc.assert(fc.property(fc.array(variable, { maxLength: 4 }), holds), {
      seed: 15,
      numRuns: 200,
    });
  });
});

test('a key named value among bare values is a token like the others', () => {
  const stat = { label: '#666', value: '#111' };
  expect(readFile({ primary: '#06c', font: { body: 'Inter' }, radius: { sm: 4 }, stat }).values).toEqual({
    primary: '#0066cc',
    'font.body': 'Inter',
    'radius.sm': 4,
    'stat.label': '#666666',
    'stat.value': '#111111',
  });
});

test('metadata is passed over, and anything else beside a value is named', () => {
  const a = { ...color('red'), $description: 'x', comment: 'y', private: true, hover: '#00f' };
  const { values, notes } = readFile({
    $schema: 'z',
    version: '1.0',
    a,
    b: color('red'),
    c: color('red'),
    gap: 4,
  });
  expect(Object.keys(values)).toEqual(['a', 'b', 'c', 'gap']);
  expect(notes).toMatch(/were not read: a\.hover\. /);
});

test.each([
  { $value: { light: '#000', dark: '#fff' } },
  { value: { base: '#000', _dark: '#fff' } },
  { $type: 'color', $value: { default: '{black}', dark: '#fff' } },
  { sets: { dark: { value: '#fff' }, light: { value: '#000' } } },
  { value: '#000', darkValue: '#fff' },
])('%j has modes', (a) => {
  const read = (...modes) => readFile({ a, black: color('#000') }, { modes });
  expect([read().values.a, read('dark').values.a]).toEqual(['#000000', '#ffffff']);
});

describe('sets', () => {
  const sets = { core: { blue: color('#00f') }, own: { a: color('{blue}') }, old: { a: color('#f00') } };

  test('those in no theme are named, and serve aliases', () => {
    const { values, notes } = readFile({
      ...sets,
      $themes: [{ name: 'One', selectedTokenSets: { own: 'enabled' } }],
    });
    expect(values).toEqual({ a: '#0000ff' });
    expect(notes).toMatch(/in no theme.*core, old[^]*found in the set "core"/);
  });

  test("Penpot's active sets and themes count", () => {
    const tokenSetOrder = Object.keys(sets);
    const { values, notes } = readFile({
      ...sets,
      $metadata: { tokenSetOrder, activeSets: ['core', 'own'] },
    });
    expect([values.a, notes]).toEqual(['#0000ff', expect.stringMatching(/not active.*old/)]);
    const $themes = ['old', 'own'].map((name) => ({
      name,
      group: 'g',
      selectedTokenSets: { core: 'enabled', [name]: 'enabled' },
    }));
    expect(readFile({ ...sets, $themes, $metadata: { activeThemes: ['g/own'] } }).values.a).toBe('#0000ff');
  });

  test('a resolver names the sets that it never uses, and refuses two modifiers of one name', () => {
    const resolutionOrder = [{ name: 'm', contexts: { x: [sets.core] } }];
    expect(readFile({ sets: { lost: { sources: [sets.old] } }, resolutionOrder }).notes).toContain('lost');
    const twice = () =>
      readFile({ resolutionOrder: [...resolutionOrder, { name: 'm', contexts: { y: [] } }] });
    expect(twice).toThrow('Two modifiers');
  });
});

test("Specify's measures", () => {
  const measure = { unit: 'px', measure: 4 };
  const { values } = readFile([
    { name: 'gap', type: 'measurement', value: measure },
    { name: 'fast', type: 'duration', value: { unit: 'ms', duration: 100 } },
    { name: 'body', type: 'textStyle', value: { fontSize: { value: measure } } },
  ]);
  expect(values).toEqual({ gap: '4px', fast: '100ms', body: { fontSize: '4px' } });
});
