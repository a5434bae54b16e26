import { describe, expect, test } from 'vitest';
import { accentColors, grayColors } from '../theme/generated/settings.ts';
import * as locales from './index.ts';

const { en, ...others } = locales;
const entriesOf = ({ lang: _lang, ...groups }) =>
  Object.entries(groups).flatMap(([group, texts]) =>
    Object.entries<any>(texts).map(([key, text]) => [`${group}.${key}`, text] as const),
  );
const english = new Map(entriesOf(en));
const namesIn = (text) => new Set((text.other ?? text).match(/\{\w+\}/g));

test('the promised languages are there', () => {
  const tags = Object.values(others).map(({ lang }) => lang);
  expect(tags.sort().join(' ')).toBe('ar de es fr he it ja ko nl pl pt-BR ru tr zh-CN');
});

test('every stock colour has a name', () => {
  expect(Object.keys(en.themePanelOptions)).toEqual(expect.arrayContaining([...accentColors, ...grayColors]));
});

describe.each(Object.entries(locales))('%s', (_name, texts) => {
  test('is plain data, which a server component can pass on', () => {
    expect(JSON.parse(JSON.stringify(texts))).toStrictEqual(texts);
  });

  test('has each text, with the placeholders of the English one', () => {
    const placeholders = (entries) =>
      Object.fromEntries([...entries].map(([key, text]) => [key, namesIn(text)]));
    expect(placeholders(entriesOf(texts))).toEqual(placeholders(english));
  });

  test('has a plural form for each count from 1 to 200', () => {
    const rules = new Intl.PluralRules(texts.lang);
    const needed = [...new Set(Array.from({ length: 200 }, (_, index) => rules.select(index + 1)))];
    for (const [key, text] of entriesOf(texts))
      if (typeof text === 'object') expect(Object.keys(text), key).toEqual(expect.arrayContaining(needed));
  });
});
