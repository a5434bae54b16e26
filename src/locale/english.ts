// Every text that a component supplies, in a group for each component. The groups are separate
// exports so that a bundler keeps only those in use. Every other language takes its type from this file.

export const form = {
  valueMissing: 'This field is required.',
  number: 'Enter a number.',
  incomplete: 'Enter a complete value.',
  email: 'Enter an email address, such as name@example.com.',
  url: 'Enter a web address, such as https://example.com.',
  tooShort: { one: 'Use at least {count} character.', other: 'Use at least {count} characters.' },
  tooLong: { one: 'Use at most {count} character.', other: 'Use at most {count} characters.' },
  min: 'Enter {min} or more.',
  max: 'Enter {max} or less.',
  earliest: 'Enter {min} or later.',
  latest: 'Enter {max} or earlier.',
  step: 'Enter a value in steps of {step}.',
  notAllowed: 'Choose one of the allowed values.',
  patternMismatch: 'Use the requested format.',
  customError: 'This value is not valid.',
  valid: 'Looks good.',
  checkFailed: 'This could not be checked. Try again.',
};

export const combobox = {
  empty: 'No results',
  loading: 'Loading…',
  clear: 'Clear',
  toggle: 'Show options',
  remove: 'Remove {label}',
  create: 'Create “{text}”',
  results: { one: '{count} result', other: '{count} results' },
};

export const toaster = { label: 'Notifications', close: 'Dismiss' };

export const navigationMenu = { label: 'Main' };

export const passwordToggleField = { show: 'Show password', hide: 'Hide password' };

export const oneTimePasswordField = { character: 'Character {position} of {count}' };

export const slider = { minimum: 'Minimum', maximum: 'Maximum', value: 'Value {position} of {count}' };
