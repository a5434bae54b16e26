import type { FieldModel } from './field.ts';
import type { Listeners } from './listeners.ts';
import type { FormStore } from './store.ts';

/**
 * Judges each field with `validateOn="blur"` when the user moves on from it. Returns the function to call
 * with a field that has been edited: Safari does not focus a checkbox, radio or button that is clicked, so
 * a field can be used, and left, with no blur.
 */
export function judgeOnBlur(store: FormStore, { root, on, owns }: Listeners): (field: FieldModel) => void {
  /** Fields that the user is in, though the focus is not. */
  const entered = new Set<FieldModel>();
  const left = new Set<FieldModel>();
  /** What the pointer is pressing. A message that appeared now would move it from under the pointer. */
  let pressed: EventTarget | null = null;

  const isIn = (field: FieldModel, target: EventTarget | null): boolean =>
    owns(target) && store.fieldOf(target) === field;

  function showLeft(): void {
    pressed = null;
    if (left.size > 0) store.refresh((field) => left.has(field));
    left.clear();
  }

  function moveTo(target: EventTarget | null): void {
    for (const field of entered) {
      if (isIn(field, target) || field.element?.querySelector('[aria-haspopup][aria-expanded=true]'))
        continue;
      entered.delete(field);
      left.add(field);
    }
  }

  on('pointerdown', ({ target }) => moveTo((pressed = target)));
  for (const type of ['pointerup', 'pointercancel', 'keydown'] as const) on(type, showLeft);
  on('reset', ({ target }) => target === store.form && entered.clear());
  on('focusin', ({ target }) => {
    moveTo(target);
    if (owns(target)) entered.delete(store.fieldOf(target));
    if (!pressed) showLeft();
  });
  on('focusout', ({ target, relatedTarget }) => {
    if (!owns(target)) return;
    store.composing = false;
    const field = store.fieldOf(target);
    // Focus has not left for good if the window lost it, or if it is in the field's own popup.
    if (root.activeElement === target || target.matches('[aria-expanded=true]:not(input)')) return;
    // A number or date field turns red as it is left with text that it cannot take, so it needs its message.
    if (target.matches('[data-rejected]')) left.add(field);
    else if (field.validateOn === 'blur' && !isIn(field, relatedTarget))
      (isIn(field, pressed) ? entered : left).add(field);
    if (!pressed) showLeft();
  });

  return (field) => {
    if (field.validateOn === 'blur' && !isIn(field, root.activeElement)) entered.add(field);
  };
}
