import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findCode, type ValidationType } from './code.ts';

const find = (text: string, validationType: ValidationType = 'numeric') =>
  findCode(text, 6, { validationType, sanitizeValue: undefined }).join('');

test.for([
  ' 123456\n',
  '123 456',
  '123-456',
  '12 34 56',
  '1.2.3.4.5.6',
  'G-123456',
  '１２３４５６',
  '١٢٣٤٥٦',
  '۱۲۳۴۵۶',
  '१२३४५६',
  '\u200e123\u200b456\u202c',
  '123456 is your code. It expires in 10 minutes.',
  'Valid for 10 minutes: 123 – 456',
  'Your 2FA code is 123456',
  'Call 555 987 6543 if you did not ask for 123 456.',
  '123456789',
])('finds the code in %j', (text) => {
  expect(find(text)).toBe('123456');
});

test.for([
  ['Please verify with AB12CD today', 'alphanumeric', 'AB12CD'],
  ['Your code is ab1-2cd.', 'alphanumeric', 'ab12cd'],
  ['Please enter QWE-RTY', 'alpha', 'QWERTY'],
  ['a#b $c%', 'none', 'a#b$c%'],
  ['abc-def', 'none', 'abcdef'],
  ['abc', 'numeric', ''],
] as const)('%j as %s gives %j', ([text, type, code]) => {
  expect(find(text, type)).toBe(code);
});

test('any text gives at most a code of digits', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => /^\d{0,6}$/.test(find(text))),
    { seed: 4 },
  );
});
