import { ar as dozenAr, de as dozenDe } from 'dozen-ui/locales';
import { useRouteLoaderData } from 'react-router';
import { EUROS } from '../invoice.ts';
import type { Preferences } from '../preferences.server.ts';
import { ar } from './ar.ts';
import { de } from './de.ts';
import { en } from './en.ts';

function formats(locale: string) {
  const money = new Intl.NumberFormat(locale, EUROS);
  const date = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });
  return {
    locale,
    money: (euros: number) => money.format(euros),
    date: (iso: string) => date.format(new Date(iso)),
  };
}

export const LANGUAGES = {
  en: { name: 'English', dir: 'ltr', words: en, texts: undefined, ...formats('en-US') },
  de: { name: 'Deutsch', dir: 'ltr', words: de, texts: dozenDe, ...formats('de-DE') },
  ar: { name: 'العربية', dir: 'rtl', words: ar, texts: dozenAr, ...formats('ar-EG') },
} as const;

/** The app's words and formats in the user's language. */
export function useLanguage(): (typeof LANGUAGES)[Preferences['language']] {
  return LANGUAGES[useRouteLoaderData<Preferences>('root')?.language ?? 'en'];
}
