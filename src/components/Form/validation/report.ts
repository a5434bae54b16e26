import { activeBeside, focusControl } from '../../../field/focus.ts';
import { reveal } from '../../../field/reveal.ts';
import type { FieldModel } from './field.ts';
import type { Control } from './values.ts';

function culprit({ controls }: FieldModel): Control | undefined {
  const checked = controls.filter((control) => control.willValidate);
  return checked.find((control) => !control.validity.valid) ?? checked[0] ?? controls[0];
}

/** Shows the browser's own message, without the second `invalid` event that comes with it. */
function showBrowserMessage(control: Control): void {
  const root = control.ownerDocument.defaultView;
  const mute = (event: Event): void => event.stopImmediatePropagation();
  root?.addEventListener('invalid', mute, true);
  control.reportValidity?.();
  root?.removeEventListener('invalid', mute, true);
}

/** Fires `invalid` for each field, and moves focus to the first unless a handler prevents that. */
export function reportInvalid(fields: FieldModel[]): void {
  const allowed = fields.map((field) =>
    culprit(field)?.dispatchEvent(new Event('invalid', { cancelable: true })),
  );
  const [first] = fields;
  if (!first || allowed.includes(false)) return;

  const control = culprit(first);
  const { element } = first;
  reveal(control ?? element);
  control?.focus();
  if (element && !element.contains(activeBeside(element))) focusControl(element);
  // Focus alone can leave the label, or a control that was focused through its hidden input, out of view.
  element?.scrollIntoView?.({ block: 'nearest' });
  if (control && !first.isExplained) showBrowserMessage(control);
}
