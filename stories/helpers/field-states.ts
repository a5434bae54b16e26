/** The props for each look of a text control. */
export const FIELD_STATES = {
  filled: {},
  invalid: { 'aria-invalid': true },
  readOnly: { readOnly: true },
  disabled: { disabled: true },
} as const;

export const fieldStates = Object.keys(FIELD_STATES) as (keyof typeof FIELD_STATES)[];
