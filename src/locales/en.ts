import * as english from '../locale/english.ts';
import type { Texts } from '../locale/types.ts';

/** English, which is the default. It serves an English part of a page in another language. */
export const en: Texts = { lang: 'en', ...english };
