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

export const breadcrumbs = { label: 'Breadcrumb', more: 'Show the whole path' };

export const stepper = { label: 'Steps', complete: 'Completed', invalid: 'Needs attention' };

export const sidebar = {
  label: 'Sidebar',
  open: 'Open navigation',
  close: 'Close navigation',
  collapse: 'Collapse sidebar',
  expand: 'Expand sidebar',
};

export const command = { label: 'Commands', placeholder: 'Type a command or search…', close: 'Close' };

export const avatarGroup = { more: '{count} more' };

export const tag = { remove: 'Remove {label}' };

export const passwordToggleField = { show: 'Show password', hide: 'Hide password' };

export const oneTimePasswordField = { character: 'Character {position} of {count}' };

export const slider = { minimum: 'Minimum', maximum: 'Maximum', value: 'Value {position} of {count}' };

export const numberField = {
  increase: 'Increase',
  decrease: 'Decrease',
  unreadable: 'Enter a number, such as {example}.',
  min: 'Enter {min} or more.',
  max: 'Enter {max} or less.',
  step: 'Enter a value in steps of {step}, such as {example}.',
  whole: 'Enter a whole number.',
  decimals: { one: 'Use at most {count} decimal place.', other: 'Use at most {count} decimal places.' },
};

export const timeField = {
  unreadable: 'Enter a time, such as {example}.',
  min: 'Enter {min} or later.',
  max: 'Enter {max} or earlier.',
  between: 'Enter a time from {min} to {max}.',
  step: 'Enter a time in steps of {step} min, such as {example}.',
};

export const calendar = { previous: 'Previous month', next: 'Next month', month: 'Month', year: 'Year' };

export const datePicker = {
  open: 'Choose date',
  // These three make up the placeholder, in the locale's order.
  day: 'dd',
  month: 'mm',
  year: 'yyyy',
  unreadable: 'Enter a date as {pattern}, such as {example}.',
  min: 'Enter {min} or later.',
  max: 'Enter {max} or earlier.',
  unavailable: '{date} is not available.',
};

export const dateRangePicker = {
  open: 'Choose dates',
  unreadable: 'Enter two dates, such as {example}.',
  reversed: 'Enter the earlier date first.',
};

export const dataTable = {
  search: 'Search',
  filter: 'Filter by {column}',
  all: 'All',
  columns: 'Columns',
  resize: 'Resize {column}',
  select: 'Select {name}',
  selectAll: 'Select all rows',
  selectPage: 'Select all rows on this page',
  details: 'Details',
  detailsOf: 'Details of {name}',
  rows: { one: '{count} row', other: '{count} rows' },
  range: '{from}–{to}',
  rangeOf: '{from}–{to} of {count}',
  selected: '{count} selected',
  pagesOf: 'Pages of {name}',
  loading: 'Loading…',
  empty: 'Nothing here yet',
  noResults: 'No results',
  clear: 'Clear filters',
  error: 'The data could not be loaded.',
  retry: 'Try again',
};

export const pagination = {
  label: 'Pagination',
  previous: 'Previous page',
  next: 'Next page',
  page: 'Page {page}',
};

export const fileField = {
  chooseFile: 'Choose file',
  chooseFiles: 'Choose files',
  dropFile: 'or drop it here',
  dropFiles: 'or drop them here',
  remove: 'Remove {name}',
  progress: 'Uploading {name}',
  chosen: { one: '{count} file chosen', other: '{count} files chosen' },
  wrongType: 'This type of file is not accepted. Use {types}.',
  folder: 'A folder cannot be added. Choose the files in it.',
  tooLarge: 'This file is larger than {size}.',
  tooMany: { one: 'Only {count} file can be added.', other: 'Only {count} files can be added.' },
};

export const themePanel = {
  title: 'Theme',
  open: 'Open theme panel',
  close: 'Close theme panel',
  reset: 'Reset theme',
  accentColor: 'Accent color',
  grayColor: 'Gray color',
  appearance: 'Appearance',
  radius: 'Radius',
  scaling: 'Scaling',
  panelBackground: 'Panel background',
  highContrast: 'Contrast',
  dir: 'Direction',
  customColor: 'Custom color',
  customColorPicker: 'Pick a color',
  customColorPlaceholder: 'Your own color, such as #ff5a1f',
  customColorInvalid: 'That is not a color. Write it like #ff5a1f or oklch(0.68 0.21 38).',
  customColorUnavailable: 'The color generator did not load. Check the connection, then reload the page.',
  panelBackgroundAbout: 'About panel background',
  panelBackgroundHelp:
    'Translucent cards and tables let the page behind them show through. Solid ones cover it.',
  copyJsx: 'Copy Theme',
  copyCss: 'Copy CSS',
  copyTokens: 'Copy tokens',
  copied: 'Copied',
  copyFailed: 'The clipboard is blocked. Copy the text from here.',
};

/** The names of the panel's choices, by value. */
export const themePanelOptions = {
  fill: 'Fill',
  adjusted: 'Adjusted',
  exact: 'Exact',
  false: 'Normal',
  true: 'High',
  ltr: 'LTR',
  rtl: 'RTL',
  auto: 'Auto',
  inherit: 'Inherit',
  light: 'Light',
  dark: 'Dark',
  system: 'System',
  none: 'None',
  small: 'Small',
  medium: 'Medium',
  large: 'Large',
  full: 'Full',
  solid: 'Solid',
  translucent: 'Translucent',
  gray: 'Gray',
  gold: 'Gold',
  bronze: 'Bronze',
  brown: 'Brown',
  yellow: 'Yellow',
  amber: 'Amber',
  orange: 'Orange',
  tomato: 'Tomato',
  red: 'Red',
  ruby: 'Ruby',
  crimson: 'Crimson',
  pink: 'Pink',
  plum: 'Plum',
  purple: 'Purple',
  violet: 'Violet',
  iris: 'Iris',
  indigo: 'Indigo',
  blue: 'Blue',
  cyan: 'Cyan',
  teal: 'Teal',
  jade: 'Jade',
  green: 'Green',
  grass: 'Grass',
  lime: 'Lime',
  mint: 'Mint',
  sky: 'Sky',
  mauve: 'Mauve',
  slate: 'Slate',
  sage: 'Sage',
  olive: 'Olive',
  sand: 'Sand',
};
