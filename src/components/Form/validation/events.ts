import { signatureOf } from './check.ts';
import type { FieldModel } from './field.ts';
import type { FormStore } from './store.ts';
import type { Submission } from './submission.ts';

export interface FormModel {
  store: FormStore;
  submission: Submission;
}

/** The user has changed a field. */
export function edit({ store, submission }: FormModel, field: FieldModel): void {
  if (!store.form) return;
  store.scan();
  const signature = signatureOf(field.controls);
  if (signature === field.seen) return store.refresh();
  if (!store.composing) field.seen = signature;
  submission.edited(store.form);
  field.serverErrors = [];
  // A rule may read the app's state, which this edit may have changed. Async ones are too dear to repeat.
  for (const other of store.fields)
    if (!other.check?.isAsync && other.check?.errors.some(({ rule }) => rule)) other.check = undefined;
  if (store.composing) field.publish();
  else store.refresh((other) => other === field && field.validateOn === 'change');
}

function reset({ store, submission }: FormModel): void {
  submission.cancel();
  store.scan();
  store.schemaCheck = store.intent = undefined;
  for (const field of store.fields) {
    field.forget();
    field.serverErrors = [];
  }
  store.publish();
  store.options.current.onClearServerErrors?.();
  // The browser restores the values after the event.
  setTimeout(() => store.refresh());
}

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

const CONSTRAINT_ATTRIBUTES = 'required disabled readonly min max minlength maxlength pattern step'.split(
  ' ',
);
const CONTROLS = 'input,select,textarea';

function affectsControls({ type, addedNodes, removedNodes }: MutationRecord): boolean {
  const nodes = [...addedNodes, ...removedNodes] as Partial<Element>[];
  return (
    type === 'attributes' || nodes.some((node) => node.matches?.(CONTROLS) || node.querySelector?.(CONTROLS))
  );
}

/** Ties a form element to its model, and returns the function that unties it. */
export function connect(model: FormModel, form: HTMLFormElement): () => void {
  const { store, submission } = model;
  const root = form.getRootNode();
  const removers: (() => void)[] = [];
  function on<Type extends keyof HTMLElementEventMap>(
    target: Node,
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    capture = false,
  ): void {
    target.addEventListener(type, listener as EventListener, capture);
    removers.push(() => target.removeEventListener(type, listener as EventListener, capture));
  }
  function owns(target: EventTarget | null): target is Element {
    const node = target as Partial<HTMLInputElement> | null;
    return (node?.form === undefined ? node?.closest?.('form') : node.form) === form;
  }

  // These two come before React's handlers and a router's, which never hear of an event that is stopped.
  on(
    form,
    'submit',
    (event) => {
      if (event.target === form && !submission.admit(form, event.submitter as HTMLButtonElement | null))
        stop(event);
    },
    true,
  );
  // React resets a form after any action, even one that the server has turned down.
  on(form, 'reset', (event) => submission.ending && submission.refused && stop(event), true);

  // The rest come after React's, when a controlled input has its new value.
  on(root, 'reset', (event) => event.target === form && !event.defaultPrevented && reset(model));
  for (const type of ['input', 'change', 'compositionend'] as const) {
    on(root, type, (event) => {
      // React hears of a select only at `change`, and a render before that would undo the choice.
      if (!owns(event.target) || (type === 'input' && event.target.localName === 'select')) return;
      // What is typed into a Combobox is a search. Its hidden input reports the edit, if there is one.
      if (event.target.matches('[role=combobox][data-search]')) return;
      store.composing = Boolean((event as InputEvent).isComposing);
      edit(model, store.fieldOf(event.target));
    });
  }

  // A message that appeared during a press would move the button from under the pointer.
  let pressed = false;
  const left = new Set<FieldModel>();
  function showLeft(): void {
    pressed = false;
    if (left.size > 0) store.refresh((field) => left.has(field));
    left.clear();
  }
  on(root, 'pointerdown', () => (pressed = true), true);
  for (const type of ['pointerup', 'pointercancel', 'keydown'] as const) on(root, type, showLeft, true);
  on(root, 'focusout', ({ target, relatedTarget }) => {
    if (!owns(target)) return;
    store.composing = false;
    const field = store.fieldOf(target);
    // Focus has not left for good if the window lost it, or if it is in the field's own popup.
    const stays =
      (root as Document).activeElement === target ||
      target.matches('[aria-expanded=true]:not(input)') ||
      (owns(relatedTarget) && store.fieldOf(relatedTarget) === field);
    if (stays || field.validateOn !== 'blur') return;
    left.add(field);
    if (!pressed) showLeft();
  });

  // A component inside a Field can add, remove or constrain a control with no render of the Field.
  const observer = new MutationObserver((records) => records.some(affectsControls) && store.schedule());
  observer.observe(form, { subtree: true, childList: true, attributeFilter: CONSTRAINT_ATTRIBUTES });
  removers.push(() => observer.disconnect());

  store.form = form;
  store.schedule();
  return () => {
    for (const remove of removers) remove();
    submission.cancel();
    store.disconnect();
  };
}
