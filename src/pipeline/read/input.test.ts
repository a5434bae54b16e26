import { describe, expect, test } from 'vitest';
import { color, readFile, readFolder } from '../fixtures/read.ts';
import { limits } from '../limits.ts';

describe('a file saved another way gives the same tokens', () => {
  const text = '{\n  "青": "#0000ff",\n  "لون 😀": "{青}"\n}\n';
  const utf16 = (from) => Buffer.from(from, 'utf16le');
  test.each(
    Object.entries({
      'byte-order mark': `\uFEFF${text}`,
      'UTF-16LE': utf16(`\uFEFF${text}`),
      'UTF-16BE': utf16(`\uFEFF${text}`).swap16(),
      'UTF-16 without a mark': utf16(text),
      'UTF-32': new Uint8Array(Uint32Array.from(`\uFEFF${text}`, (char) => char.codePointAt(0)).buffer),
      CRLF: text.replaceAll('\n', '\r\n'),
      comments: `// it's {\n${text.replace(',', ', /* "青": [ */')}`,
      'trailing comma': text.replace('"\n}', '",\n}'),
    }),
  )('%s', (_, content) => {
    const { values, notes } = readFile(content);
    expect(values).toEqual({ 青: '#0000ff', 'لون 😀': '#0000ff' });
    expect(notes).toBe('');
  });
});

test.each([
  ['a missing comma', '{\n"a": "#000"\n"b": "#111"}', /tokens\.json:3: Syntax error.*missing comma/],
  ['an open string', '{\n"a": "#000,\n"b": 1}', /tokens\.json:2: .*closing quote/],
  ['curly quotes', '{“a”: 1}', /straight ones/],
  ['a cut-off file', '{"a": {', /ends too early/],
  ['a code page', Buffer.from('{\n"gr\xfcn": "#0f0"}', 'latin1'), /tokens\.json:2: .*UTF-8/],
  ['an empty file', ' \n', /empty/],
  ['other JSON', { name: 'app', version: '1.0.0' }, /no tokens/],
  ['null', 'null', /no tokens/],
  ['deep nesting', '['.repeat(100_000), /limit of 64 levels/],
  ['a huge name', { ['a'.repeat(2000)]: '#000' }, /limit of 1000 characters/],
  ['a huge file', ' '.repeat(limits.fileBytes + 1), /limit of 20 MB/],
])('refuses %s', (_, content, message) => {
  expect(() => readFile(content)).toThrow(message);
});

test('never runs code', () => {
  expect(() => readFile('globalThis.ran = true', {}, 'tokens.js')).toThrow('never run');
  expect(readFolder({ 'a.json': { a: '#000' }, 'b.mjs': 'globalThis.ran = true' }).values).toEqual({
    a: '#000000',
  });
  expect(globalThis.ran).toBeUndefined();
});

test('__proto__ and constructor are names like any other', () => {
  for (const end of ['}', ',}']) {
    const { values, faults } =
      readFile(`{"__proto__": {"x": {"$value": "#123456"}}, "a": {"$value": "{__proto__.x}"},
      "b": {"$value": "{constructor}"}, "c": {"$value": {"$ref": "#/toString"}}${end}`);
    expect(values).toEqual({ '__proto__.x': '#123456', a: '#123456' });
    expect(Object.keys(faults)).toEqual(['b', 'c']);
    expect({}.x).toBeUndefined();
  }
});

describe('name collisions', () => {
  test('a key written twice', () => {
    const { values, faults } = readFile('{"a": "#000",\n"a": "#111", "b": "#222", "b": "#222"}');
    expect(faults.a).toMatch(/tokens\.json:2: a: It is defined twice/);
    expect(values).toEqual({ b: '#222222' });
  });

  test('a dotted name and a nested one', () => {
    expect(readFile({ 'a.b': color('#000'), a: { b: color('#111') } }).faults['a.b']).toContain('Two tokens');
  });

  test('files in a folder, which have no order', () => {
    const files = { 'one.json': { a: '#000', b: '#222' }, 'two.json': { a: '#111', b: '#222' } };
    expect(readFolder(files).faults).toEqual({
      a: expect.stringMatching(/two\.json: a: .*one\.json.*--sets/),
    });
    expect(readFolder(files, { sets: ['two', 'one'] }).values.a).toBe('#000000');
  });
});
