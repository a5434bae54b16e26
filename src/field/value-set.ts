/** The event by which a HiddenInput tells a Form of a value that code has set. No `onChange` hears it. */
export const VALUE_SET = 'dozen-value-set';
