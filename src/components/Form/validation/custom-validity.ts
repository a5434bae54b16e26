import type { Control } from './values.ts';

const ours = new WeakMap<Control, string>();

/** What the app itself has passed to `setCustomValidity`. */
export function appError(control: Control): string {
  if (!control.willValidate || !control.validity.customError) return '';
  return control.validationMessage === ours.get(control) ? '' : control.validationMessage;
}

/** Tells the browser of a rule's or a schema's error, so that `:invalid` and `checkValidity()` agree with it. */
export function mirrorError(controls: Control[], text: string): void {
  const first = controls.find((control) => control.willValidate);
  for (const control of controls) {
    const next = control === first ? text : '';
    if ((!next && !ours.get(control)) || appError(control)) continue;
    ours.set(control, next);
    // A custom element need not have the method.
    control.setCustomValidity?.(next);
  }
}
