import type { Translate } from '../../../locale/use-texts.ts';
import { warn } from '../../../warn.ts';
import type { Control } from './values.ts';

/** The browser's own checks, the most basic first. */
export const CONSTRAINTS = [
  'badInput',
  'valueMissing',
  'typeMismatch',
  'tooShort',
  'tooLong',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
  'patternMismatch',
] as const;

export type ValidityKey = keyof ValidityState;

/** `checkFailed` is for a rule or a schema that throws. */
type TextKey = ValidityKey | 'checkFailed';
type Text = string | ((control: HTMLInputElement) => string);

/** Replacements for the default texts. A function gets the control, to read a limit such as `minLength`. */
export type Messages = Partial<Record<TextKey, Text>>;

/** Where a form's texts come from: the Root's `messages`, and then the locale. */
export interface Wording {
  messages?: Messages;
  t: Translate<'form'>;
}

/** A number input's limit, for the locale to write. It would round a small one, and put a comma in a year. */
const amount = (limit: string): string | number => (/^\d{4}$|\.\d{4}|e/i.test(limit) ? limit : Number(limit));

const FROM_CONTROL: Partial<Record<TextKey, (control: HTMLInputElement, t: Wording['t']) => string>> = {
  badInput: ({ type }, t) => t(type === 'number' ? 'number' : 'incomplete'),
  typeMismatch: ({ type }, t) => t(type === 'email' ? 'email' : 'url'),
  tooShort: ({ minLength }, t) => t('tooShort', { count: minLength }),
  tooLong: ({ maxLength }, t) => t('tooLong', { count: maxLength }),
  rangeUnderflow: ({ min, type }, t) =>
    type === 'number' ? t('min', { min: amount(min) }) : t('earliest', { min }),
  rangeOverflow: ({ max, type }, t) =>
    type === 'number' ? t('max', { max: amount(max) }) : t('latest', { max }),
  stepMismatch: ({ step, type }, t) =>
    type === 'number' ? t('step', { step: amount(step || '1') }) : t('notAllowed'),
  patternMismatch: ({ title }, t) => title || t('patternMismatch'),
};

export function isValidityKey(key: string): key is ValidityKey {
  return [...CONSTRAINTS, 'customError', 'valid'].includes(key);
}

export function textFor(key: TextKey, { messages, t }: Wording, control?: Control): string {
  const text =
    messages?.[key] ??
    FROM_CONTROL[key] ??
    t(key as 'valueMissing' | 'customError' | 'valid' | 'checkFailed');
  if (typeof text === 'string') return text;
  if (!control && typeof text === 'function')
    return typeof messages?.customError === 'string' ? messages.customError : t('customError');
  try {
    const made: unknown = text(control as HTMLInputElement, t);
    if (typeof made === 'string') return made;
  } catch {
    // A throw would end the submit's listener before it had stopped the submit.
  }
  if (process.env.NODE_ENV !== 'production')
    warn(
      `messages.${key} gave no text, so the default is used. Pass a string, or a function that returns one.`,
    );
  return textFor(key, { t }, control);
}

/** An error as it is announced. A label may end with a colon, or with the star of a required field. */
export function withName(name: string, error: string): string {
  const bare = name.replace(/[\s:：*]+$/, '');
  return bare ? `${bare}: ${error}` : error;
}
