import { warn } from '../warn.ts';

/** It is fixed, and not the browser's, so that the server and the client render the same. */
const DEFAULT_LOCALE = 'en-US';

/** A language tag that `Intl` accepts. It throws on any other. */
export function checkedLocale(tag: string | undefined): string {
  if (!tag) return DEFAULT_LOCALE;
  try {
    // Servers and translation files often write `de_DE`.
    return Intl.getCanonicalLocales(String(tag).replaceAll('_', '-'))[0] ?? DEFAULT_LOCALE;
  } catch {
    if (process.env.NODE_ENV !== 'production')
      warn(`"${tag}" is not a language tag, so ${DEFAULT_LOCALE} is used. Pass a locale such as "de-DE".`);
    return DEFAULT_LOCALE;
  }
}
