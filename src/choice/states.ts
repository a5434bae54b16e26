// Selectors for use inside `:where()`.

/** `:checked` is for Radio, the one native input. */
export const CHECKED = '[aria-checked=true],[aria-checked=mixed],:checked';

/** A radio group holds the state for its radios. */
export const INVALID = '[aria-invalid=true],[role=radiogroup][aria-invalid=true] *';

export const READ_ONLY = '[data-readonly]';
