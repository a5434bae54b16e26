'use client';

import { use, useMemo } from 'react';
import { ThemeContext, type ThemeContextValue } from '../theme/context.ts';
import { warn } from '../warn.ts';
import { checkedLocale } from './checked-locale.ts';
import type { English, GroupTexts, ThemeTexts, Wording } from './types.ts';

/** Gives a text with each `{name}` filled in. Numbers are written as the locale writes them. */
export type Translate<Group extends keyof English> = (
  key: keyof English[Group],
  values?: Record<string, string | number>,
) => string;

const langOf = (layers: ThemeContextValue['texts']): string | undefined =>
  layers?.findLast((layer) => layer?.lang)?.lang;

/** The language tag for formats: the Theme's `locale`, or else the language of its `texts`. */
export function useLocale(): string {
  const theme = use(ThemeContext);
  const tag = theme?.locale ?? langOf(theme?.texts);
  return useMemo(() => checkedLocale(tag), [tag]);
}

/**
 * The texts of one group: the component's `own`, or else the nearest Theme's, or else `english`.
 * The result keeps its identity until the texts or the locale change.
 */
export function useTexts<Group extends keyof English>(
  group: Group,
  english: English[Group],
  own?: GroupTexts<Group>,
): Translate<Group> {
  const locale = useLocale();
  const fromThemes = use(ThemeContext)?.texts;

  return useMemo(() => {
    const layers: (ThemeTexts | undefined)[] = [...(fromThemes ?? []), { [group]: own }];

    function find(key: keyof English[Group]): [text: Wording, lang: string | undefined] {
      for (let index = layers.length; index--;) {
        const text = (layers[index]?.[group] as GroupTexts<Group> | undefined)?.[key];
        if (typeof text === 'string' || typeof text?.other === 'string')
          return [text, langOf(layers.slice(0, index + 1))];
        if (process.env.NODE_ENV !== 'production' && text != null)
          warn(
            `texts.${group}.${String(key)} is not a text, so it is ignored. Pass a string, or plural forms such as { one: '{count} file', other: '{count} files' }.`,
          );
      }
      return [english[key] as Wording, 'en'];
    }

    return (key, values = {}) => {
      const [text, lang = locale] = find(key);
      const form =
        typeof text === 'string'
          ? text
          : (text[new Intl.PluralRules(checkedLocale(lang)).select(Number(values.count))] ?? text.other);
      return form.replace(
        /\{(\w+)\}/g,
        (whole, name: string) => values[name]?.toLocaleString(locale) ?? whole,
      );
    };
  }, [group, english, own, fromThemes, locale]);
}
