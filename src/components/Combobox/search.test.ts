import { expect, test } from 'vitest';
import { step } from './options.ts';
import { search } from './search.ts';

const find = (labels, text, allowTypos = true) =>
  search(
    labels.map((label) => ({ value: label, label })),
    text,
    allowTypos,
  ).map(({ label }) => label);

test.each([
  ['São Paulo', ' SAO  p'],
  ['Sao Paulo', 'são'],
  ['São Paulo', 'paulo sao'],
  ['Zu\u0308rich', 'zür'],
  ['Łódź', 'lodz'],
  ['Tromsø', 'tromso'],
  ['Gießen', 'giessen'],
  ['İstanbul', 'ist'],
  ['Diyarbakır', 'DIYARBAKIR'],
  ['Đà Nẵng', 'da nang'],
  ['Côte d’Ivoire', "cote d'iv"],
  ['Guinea-Bissau', 'guinea b'],
  ['St. Lucia', 'st lucia'],
  ['New York', 'newyork'],
  ['New York', 'ork'],
  ['Ελλάδας', 'ΕΛΛΑΔΑΣ'],
  ['Tokyo', 'ｔｏｋ'],
  ['カナダ', 'かな'],
  ['東京都', '京'],
  ['한국', '하'],
  ...['ㅅ', '서', '성', '서우', '서울'].map((typed) => ['서울', typed]),
  ...['고', '과', '광', '광ㅈ'].map((typed) => ['광주', typed]),
  ['울산', '욼'],
  ['とうきょう', 'とうky'],
  ['الأُرْدُن', 'الاردن'],
  ['שָׁלוֹם', 'שלום'],
  ['C++', 'c++'],
  ['a (b)', '('],
])('%s is found by %s', (label, text) => {
  expect(find([label, 'Peru'], text, false)).toEqual([label]);
});

test('marks that are letters, and symbols, tell items apart', () => {
  expect(find(['कुल', 'कल'], 'कु')).toEqual(['कुल']);
  expect(find(['C', 'C++', 'C#'], 'c#')).toEqual(['C#']);
  expect(find(['abc'], '.*')).toEqual([]);
});

test('whole labels come first, then starts, then starts of words', () => {
  expect(find(['Romania', 'Old Man', 'Manila', 'Man', 'Mango'], 'man')).toEqual([
    'Man',
    'Manila',
    'Mango',
    'Old Man',
    'Romania',
  ]);
});

test('keywords are searched, and values are not', () => {
  const items = [{ value: 'xq', label: 'Germany', keywords: ['Deutschland'] }];
  expect(search(items, 'deutsch', true)).toEqual(items);
  expect(search(items, 'xq', true)).toEqual([]);
});

test('one typing error is forgiven, when nothing else matches', () => {
  for (const text of ['germny', 'gremany', 'germamy', 'gerrman'])
    expect(find(['Germany', 'Georgia'], text)).toEqual(['Germany']);
  expect(find(['Iran', 'Iraq'], 'iran')).toEqual(['Iran']);
  expect(find(['Germany'], 'germny', false)).toEqual([]);
  expect(find(['Peru', 'Order 1234'], 'par')).toEqual([]);
  expect(find(['Order 1234'], '1235')).toEqual([]);
});

test('a step skips disabled options, and only a single one wraps', () => {
  const options = ['a', 'b', 'c', 'd', 'e'].map((value) => ({
    value,
    label: value,
    disabled: 'ace'.includes(value),
  }));
  const moves = [
    [-1, 1],
    [-1, -1],
    [1, 1],
    [3, 1],
    [1, -1],
    [1, 10],
    [3, -10],
    [-1, Infinity],
    [-1, -Infinity],
  ];
  expect(moves.map(([from, distance]) => step(options, from, distance).value).join('')).toBe('bddbddbdb');
  expect(step([], -1, 1)).toBeUndefined();
  expect(step([options[0]], -1, 1)).toBeUndefined();
});
