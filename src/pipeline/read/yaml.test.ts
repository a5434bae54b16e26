import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { color, readFile, readFolder } from '../fixtures/read.ts';

const yaml = (text) => readFile(text, {}, 'a.yaml');

test('anchors, merges, and names that look like numbers', () => {
  const { values, notes } = yaml(`
base: &base { $type: dimension, $value: 4 }
gap:
  050: *base
  1.50: { <<: *base, $value: 6 }
  __proto__: *base
colors: { ink: 001122, no: 12e456 }`);
  expect(values).toEqual({
    base: '4px',
    'gap.050': '4px',
    'gap.1.50': '6px',
    'gap.__proto__': '4px',
    'colors.ink': '#001122',
    'colors.no': '#12e456',
  });
  expect(notes).toBe('');
});

test('a colour or an alias without quotes is read as it was meant', () => {
  const { values, notes } = yaml('a: #ff5a1f\nb: {a}\nc:\n  value: #00f # blue\n');
  expect(values).toEqual({ a: '#ff5a1f', b: '#ff5a1f', c: '#0000ff' });
  expect(notes).toMatch(/a\.yaml:1: .*comment.*quotes/);
});

test("Theo's aliases", () => {
  const { values } = yaml('aliases:\n  sea: "#06c"\nprops:\n  brand: { value: "{!sea}", category: fill }');
  expect(values).toEqual({ 'aliases.sea': '#0066cc', 'props.brand': '#0066cc' });
});

test('no-break spaces from a web page are spaces', () => {
  expect(yaml('a:\n\u00a0\u00a0value:\u00a0"#000"').values).toEqual({ a: '#000000' });
});

test('a name written twice is a fault', () => {
  expect(yaml('a: "#000"\na: "#111"\nb: "#222"').faults.a).toContain('a.yaml:2: a: It is defined twice');
});

const doubling = Array.from({ length: 40 }, (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`).join(
  '\n',
);
test.each([
  ['doubling aliases', `a0: &a0 red\n${doubling}`, 'past the limit'],
  ['an alias inside its anchor', 'a: &a [*a]', 'no finished anchor'],
  ['deep nesting', `${'['.repeat(5_000)}${']'.repeat(5_000)}`, 'limit of 64'],
  ['a tab', 'a:\n\tb: red', /a\.yaml:2: .*spaces/],
  ['a tag', 'a: !!js/function "f() {}"', 'without a tag'],
  ['two documents', 'a: red\n---\nb: red', 'several YAML documents'],
])('refuses %s', (_, text, message) => expect(() => yaml(text)).toThrow(message));

test('one anchor may be used many times', () => {
  const uses = Array.from({ length: 500 }, (_, at) => `c${at}: *a`).join('\n');
  expect(yaml(`a: &a "#000"\n${uses}`).tokens.size).toBe(501);
});

test('forms of several files', () => {
  const asYaml = (files) =>
    Object.fromEntries(Object.entries(files).map(([name, data]) => [name, stringify(data)]));
  const sets = { 'day.yml': { a: color('#000') }, 'night.yml': { a: color('#fff') } };
  const themes = ['day', 'night'].map((name) => ({ name, selectedTokenSets: { [name]: 'enabled' } }));
  const contexts = { day: [{ $ref: 'day.yml' }], night: [{ $ref: 'night.yml' }] };
  for (const index of [
    { '$themes.yml': themes },
    { 'r.yaml': { resolutionOrder: [{ name: 'm', contexts }] } },
  ])
    expect(readFolder(asYaml({ ...sets, ...index }), { modes: ['night'] }).values).toEqual({ a: '#ffffff' });
});

test('beside JSON tokens it is mentioned, and neither read nor a warning', () => {
  expect(readFolder({ 'a.json': { a: '#000' }, 'b.yml': '{{' })).toMatchObject({
    values: { a: '#000000' },
    notes: '',
    remarks: expect.stringContaining('b.yml'),
  });
});
