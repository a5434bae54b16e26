import { signatureOf } from './check.ts';
import type { FieldModel } from './field.ts';
import { reportInvalid } from './report.ts';
import { listErrors } from './server-errors.ts';
import type { FormStore } from './store.ts';
import type { ValidationErrors } from './types.ts';
import { fingerprint, valuesOf } from './values.ts';

type Submitter = HTMLButtonElement | HTMLInputElement | null;

/** A submit that is held until the async checks answer. */
interface Held {
  fingerprint: string;
  stop: () => void;
}

/** How long, in milliseconds, a router may take to render `pending` after a submit. */
const ROUTER_DELAY = 300;

const isRefused = (field: FieldModel): boolean => field.serverErrors.length > 0 || field.serverInvalid;

/** The course of a submit: held for the checks, let through, and answered by the server. */
export class Submission {
  submitter: Submitter = null;
  /** What the submit handler gets. */
  value: unknown;
  /** React is committing the end of an action, which is when it resets the form. */
  ending = false;
  private readonly store: FormStore;
  private readonly listeners = new Set<() => void>();
  private held: Held | undefined;
  private acting = false;
  /** The Root's `pending`, as of the last commit. */
  private told = false;
  /** Set from a submit until the Root's `pending` turns on, if the Root has that prop. */
  private expecting: ReturnType<typeof setTimeout> | undefined;
  /** The data of the last submit that was let through. */
  private sent: string | undefined;
  private resuming = false;
  private handlers = 0;
  /** The last submit was let through, and its handler has not failed. */
  private passed = false;
  private given: ValidationErrors | null | undefined;
  private mounted = false;
  private answerDue = false;
  /** The user has not moved on since the submit, so the server's errors may take the focus. */
  private mayFocus = false;

  constructor(store: FormStore) {
    this.store = store;
  }

  get pending(): boolean {
    return this.isHeld || this.handlers > 0 || this.acting || this.told;
  }

  get isHeld(): boolean {
    return this.held !== undefined;
  }

  private get unfinished(): boolean {
    return this.pending || this.expecting !== undefined;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  private notify(): void {
    for (const listener of this.listeners) listener();
  }

  /** Decides whether a submit event may go on to the app. One that waits is fired again when it may. */
  admit(form: HTMLFormElement, submitter: Submitter): boolean {
    const { store } = this;
    if (this.held || this.told) return false;
    const intent: FormStore['intent'] = submitter?.name ? [submitter.name, submitter.value] : undefined;
    const sending = fingerprint([...new FormData(form), intent]);
    // Only a repeat is dropped. A form that saves at each edit must not lose an edit made during a save.
    if (this.unfinished && sending === this.sent) return false;
    this.passed = false;
    this.submitter = submitter;
    store.intent = intent;
    store.composing = false;
    const unchecked = store.options.current.noValidate || submitter?.formNoValidate;
    if (!this.resuming) store.expire();
    store.refresh(() => !unchecked);
    for (const field of store.fields) field.seen = signatureOf(field.controls);

    const verdict = unchecked ? 'pass' : this.judge();
    if (verdict === 'wait') this.hold(form);
    if (verdict === 'pass') this.pass(form, sending);
    this.notify();
    return verdict === 'pass';
  }

  /** Fails as soon as it is known which field is the first invalid one. */
  private judge(): 'pass' | 'fail' | 'wait' {
    const blocking = this.store.fields.filter((field) => field.blocks);
    const first = blocking.find((field) => field.errors.length > 0 || field.waiting);
    if (!first) return this.store.schemaCheck?.waiting ? 'wait' : 'pass';
    if (first.errors.length === 0) return 'wait';
    reportInvalid(blocking.filter((field) => field.errors.length > 0));
    return 'fail';
  }

  private hold(form: HTMLFormElement): void {
    const { store } = this;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const step = (): void => {
      store.refresh(() => true);
      clearTimeout(timer);
      const verdict = this.judge();
      if (verdict === 'wait') return;
      this.cancel();
      if (verdict === 'fail') return;
      this.resuming = true;
      // Through the prototype, as a control's name can hide any of a form's own properties.
      HTMLFormElement.prototype.requestSubmit.call(
        form,
        this.submitter?.form === form ? this.submitter : null,
      );
      this.resuming = false;
    };
    // A task, not a microtask: browsers ignore `requestSubmit` until the held event is over.
    const unwatch = store.watch(() => {
      clearTimeout(timer);
      timer = setTimeout(step);
    });
    this.held = {
      fingerprint: fingerprint(new FormData(form)),
      stop: () => {
        unwatch();
        clearTimeout(timer);
      },
    };
  }

  private pass(form: HTMLFormElement, sending: string): void {
    const { store } = this;
    const { schema, pending, onClearServerErrors } = store.options.current;
    this.sent = sending;
    this.expect(pending !== undefined);
    this.value = schema ? store.schemaCheck?.value : valuesOf(store.scan(), store.data(form));
    this.passed = this.answerDue = this.mayFocus = true;
    // No edit can clear what belongs to no control.
    for (const field of store.fields.filter(({ controls }) => controls.length === 0)) {
      field.serverErrors = [];
      field.shown &&= field.errors.length > 0;
      field.publish();
    }
    onClearServerErrors?.();
  }

  private expect(expecting: boolean): void {
    clearTimeout(this.expecting);
    this.expecting = expecting ? setTimeout(() => this.expect(false), ROUTER_DELAY) : undefined;
    this.notify();
  }

  /** Takes in the Root's `pending`. */
  tell(pending: boolean): void {
    if (pending === this.told) return;
    this.told = pending;
    this.expect(false);
  }

  cancel(): void {
    this.held?.stop();
    this.held = undefined;
    this.notify();
  }

  /** An edit calls off a held submit: the user has not asked to send the new value. */
  edited(form: HTMLFormElement): void {
    this.mayFocus = false;
    if (this.held && this.held.fingerprint !== fingerprint(new FormData(form))) this.cancel();
  }

  /** Stays pending until the promise of an async `onSubmit` settles. */
  follow(result: unknown): void {
    if (!(result instanceof Promise)) return;
    this.handlers++;
    this.notify();
    void result
      .catch((error: unknown) => {
        this.passed = false;
        throw error;
      })
      .finally(() => {
        this.handlers--;
        this.notify();
      });
  }

  /** Waits for the submit in progress to end, and tells whether the checks and the server accepted it. */
  outcome(): Promise<boolean> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (this.unfinished) return;
        unsubscribe();
        resolve(this.passed && !this.store.fields.some(isRefused));
      };
      // A task later, as a held submit is fired again just after it stops being pending.
      const unsubscribe = this.subscribe(() => void setTimeout(check));
      check();
    });
  }

  /** A React form action has started or ended. */
  readonly setActing = (acting: boolean): void => {
    this.ending = this.acting && !acting;
    this.acting = acting;
  };

  readonly committed = (): void => {
    this.ending = false;
    this.notify();
  };

  /** Whether the server has turned the submit down. */
  get refused(): boolean {
    const { fields, options } = this.store;
    return listErrors(options.current.validationErrors).length > 0 || fields.some((f) => f.serverInvalid);
  }

  /**
   * Takes in `validationErrors`. The same errors in a new object are news only as the answer to a
   * submit; otherwise an inline object would bring back a cleared error at each render.
   */
  receive(errors: ValidationErrors | null | undefined): void {
    const { store, given, mounted } = this;
    this.mounted = true;
    const list = listErrors(errors);
    const same = JSON.stringify(list) === JSON.stringify(listErrors(given));
    // A router has its answer while it is still pending, so the comparison waits for the end.
    if (mounted && same && (this.acting || this.told)) return;
    this.given = errors;
    if (mounted && same && (errors === given || !this.answerDue)) return;
    this.answerDue &&= list.length === 0;
    store.scan();
    store.distribute(list, 'serverErrors');
    for (const field of store.fields) field.publish();
    if (list.length > 0) this.focusRefused();
  }

  focusRefused(): void {
    // After the commit, when every field has its errors and a form that was disabled is enabled again.
    queueMicrotask(() => {
      if (!this.mayFocus) return;
      this.mayFocus = false;
      reportInvalid(this.store.fields.filter(isRefused));
    });
  }
}
