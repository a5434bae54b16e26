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

const INVALID = 'This value is not valid.';

const DEFAULTS: Record<TextKey, Text> = {
  badInput: ({ type }) => (type === 'number' ? 'Enter a number.' : 'Enter a complete value.'),
  valueMissing: 'This field is required.',
  typeMismatch: ({ type }) =>
    type === 'email'
      ? 'Enter an email address, such as name@example.com.'
      : 'Enter a web address, such as https://example.com.',
  tooShort: ({ minLength }) => `Use at least ${minLength} characters.`,
  tooLong: ({ maxLength }) => `Use at most ${maxLength} characters.`,
  rangeUnderflow: ({ min, type }) => `Enter ${min} or ${type === 'number' ? 'more' : 'later'}.`,
  rangeOverflow: ({ max, type }) => `Enter ${max} or ${type === 'number' ? 'less' : 'earlier'}.`,
  stepMismatch: ({ step, type }) =>
    type === 'number' ? `Enter a value in steps of ${step || 1}.` : 'Choose one of the allowed values.',
  patternMismatch: ({ title }) => title || 'Use the requested format.',
  customError: INVALID,
  valid: 'Looks good.',
  checkFailed: 'This could not be checked. Try again.',
};

export function isValidityKey(key: string): key is ValidityKey {
  return key !== 'checkFailed' && Object.hasOwn(DEFAULTS, key);
}

export function textFor(key: TextKey, messages: Messages | undefined, control?: Control): string {
  const text = messages?.[key] ?? DEFAULTS[key];
  if (typeof text === 'string') return text;
  if (!control && typeof text === 'function')
    return typeof messages?.customError === 'string' ? messages.customError : INVALID;
  try {
    const made: unknown = text(control as HTMLInputElement);
    if (typeof made === 'string') return made;
  } catch {
    // A throw would end the submit's listener before it had stopped the submit.
  }
  if (process.env.NODE_ENV !== 'production')
    warn(
      `messages.${key} gave no text, so the default is used. Pass a string, or a function that returns one.`,
    );
  return textFor(key, undefined, control);
}
