export const VALUE_SET = 'dozen-value-set';

/** Tells a Form that a render has given a control another value. No `onChange` hears of it. */
export function reportValue(control: Element | null): void {
  control?.dispatchEvent(new Event(VALUE_SET));
}
