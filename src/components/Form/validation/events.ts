import { VALUE_SET } from '../../../field/value-set.ts';
import type { Announcer } from './announcer.ts';
import { judgeOnBlur } from './blur.ts';
import { signatureOf } from './check.ts';
import type { FieldModel } from './field.ts';
import { listenersFor } from './listeners.ts';
import type { FormStore } from './store.ts';
import type { Submission } from './submission.ts';

export interface FormModel {
  store: FormStore;
  submission: Submission;
  announcer: Announcer;
  /** It has no Root. */
  isSpare?: boolean;
}

/** The user has changed a field. */
export function edit({ store, submission }: FormModel, field: FieldModel): void {
  if (!store.form) return;
  store.scan();
  const signature = signatureOf(field.controls);
  if (signature === field.seen) return store.refresh();
  if (!store.composing) field.seen = signature;
  submission.edited(store.form);
  // An error of a Fieldset is about the fields inside it.
  for (const other of store.fields) if (other === field || other.holds(field)) other.serverErrors = [];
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

// React writes a controlled input's text to its `value` attribute too.
const JUDGED_ATTRIBUTES = 'value required disabled readonly min max minlength maxlength pattern step'.split(
  ' ',
);
const CONTROLS = 'input,select,textarea';

function affectsControls({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
  const nodes = [...addedNodes, ...removedNodes] as Partial<Element>[];
  return (
    type === 'attributes' ||
    target.nodeName === 'TEXTAREA' ||
    nodes.some((node) => node.matches?.(CONTROLS) || node.querySelector?.(CONTROLS))
  );
}

/** Ties a form element to its model, and returns the function that unties it. */
export function connect(model: FormModel, form: HTMLFormElement): () => void {
  const { store, submission, announcer } = model;
  const listeners = listenersFor(form);
  const { on, after, owns } = listeners;

  // These two come before React's handlers and a router's, which never hear of an event that is stopped.
  on(
    'submit',
    (event) => {
      if (event.target === form && !submission.admit(form, event.submitter as HTMLButtonElement | null))
        stop(event);
    },
    form,
  );
  // React resets a form after any action, even one that the server has turned down.
  on('reset', (event) => submission.ending && submission.refused && stop(event), form);
  after('reset', (event) => event.target === form && !event.defaultPrevented && reset(model));

  const noteEdit = judgeOnBlur(store, listeners);
  function isEdit({ type, target }: Event): boolean {
    // React hears of a select only at `change`, and a render before that would undo the choice.
    if (!owns(target) || (type === 'input' && target.localName === 'select')) return false;
    // What is typed into a Combobox is a search. Its hidden input reports the edit, if there is one.
    return !target.matches('[role=combobox][data-search]');
  }
  for (const type of ['input', 'change', 'compositionend'] as const) {
    on(type, (event) => {
      if (isEdit(event)) store.composing = Boolean((event as InputEvent).isComposing);
    });
    // After React's handlers, when a controlled input has its new value.
    after(type, (event) => {
      if (!isEdit(event)) return;
      const field = store.fieldOf(event.target as Element);
      edit(model, field);
      // A text input fires `change` as it loses the focus.
      if (type === 'input' || (event.target as Element).localName === 'select') noteEdit(field);
    });
  }
  on(VALUE_SET, ({ target }) => {
    if (!owns(target)) return;
    store.schedule();
    // A HiddenInput reports only what is no edit. An edit back to the value before is then no echo.
    const field = store.fieldOf(target);
    if (target.matches('[aria-hidden]')) field.seen = signatureOf(field.controls);
  });
  on('focusin', ({ target }) => announcer.noteFocus(target as Element));

  // A component inside a Field can add, remove, set or constrain a control with no render of the Field.
  const observer = new MutationObserver((records) => records.some(affectsControls) && store.schedule());
  observer.observe(form, { subtree: true, childList: true, attributeFilter: JUDGED_ATTRIBUTES });

  store.form = form;
  store.schedule();
  return () => {
    listeners.removeAll();
    observer.disconnect();
    announcer.stop();
    submission.cancel();
    store.disconnect();
  };
}
