import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../fixtures/folder.ts';
import { readDictionary } from './dictionary.ts';

function ourTokensWith(extra) {
  const folder = folderWith({ 'extra.json': extra });
  cpSync('tokens', folder, { recursive: true });
  return readDictionary(folder);
}

test('a token of our own replaces a Radix step', async () => {
  const { tokens } = await ourTokensWith({ palette: { red: { light: { 9: { $value: '#aa0000' } } } } });
  expect(tokens.find(({ path }) => path.join() === 'palette,red,light,9').css).toBe('#aa0000');
});

test.each([
  ['a missing alias', { a: { $value: '{gray.13}' } }, /extra\.json: a: .*points at no token/],
  ['a loose alias', { a: { $value: '{Gray.1}' } }, /extra\.json: a: .*case or spaces/],
  ['a bad colour', { a: { $type: 'color', $value: '#12345g' } }, /extra\.json: a: .*not a valid colour/],
  ['a collision', { space: { 1: { $value: '3px' } } }, /space\.1: It is also defined in/],
])('our own build fails on %s', async (_, extra, message) => {
  await expect(ourTokensWith(extra)).rejects.toThrow(message);
});
