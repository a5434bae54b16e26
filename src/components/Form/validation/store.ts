import type { Latest } from '../../../field/use-latest.ts';
import { checkField, checkSchema, signatureOf, type SchemaCheck } from './check.ts';
import { FieldModel, initialState } from './field.ts';
import { keyOf, route, WHOLE_FORM } from './names.ts';
import { Rows } from './rows.ts';
import { listErrors } from './server-errors.ts';
import type { FieldRecord, FieldState, FormOptions, MessageRecord } from './types.ts';
import { controlsOf, fingerprint, valuesOf, type Control } from './values.ts';

/** For controls with neither a name nor a Field. No name has this key. */
const NAMELESS = '.';

/** The fields of one form and the results of their checks. The values themselves stay in the DOM. */
export class FormStore {
  readonly options: Latest<FormOptions>;
  form: HTMLFormElement | undefined;
  /** The fields that have controls, in page order, and then the others. */
  fields: FieldModel[] = [];
  schemaCheck: SchemaCheck | undefined;
  /** The name and value of the last submit button, which rules and the schema see too. */
  intent: [name: string, value: string] | undefined;
  /** Half-composed IME text is not judged. */
  composing = false;
  /** Known only while something watches. */
  valid = false;
  private readonly models = new Map<string, FieldModel>();
  private readonly keys = new WeakMap<Element, string>();
  private readonly rows = new Rows(this.models);
  private readonly initial: Map<string, FieldState>;
  private readonly watchers = new Set<() => void>();
  private scheduled = false;

  constructor(options: Latest<FormOptions>) {
    this.options = options;
    const errors = route(listErrors(options.current.validationErrors), (key) => key);
    this.initial = new Map([...errors].map(([key, texts]) => [key, initialState(texts)]));
    for (const [key, state] of this.initial) this.models.set(key, new FieldModel(key, options, state));
  }

  serverState(key: string): FieldState {
    return this.initial.get(key) ?? initialState(undefined);
  }

  field(key: string): FieldModel {
    const model = this.models.get(key) ?? new FieldModel(key, this.options, initialState(undefined));
    this.models.set(key, model);
    return model;
  }

  /** The field that an element is in, or else the one that its name gives. */
  fieldOf(element: Element): FieldModel {
    for (let at: Element | null = element; at; at = at.parentElement) {
      const key = this.keys.get(at);
      if (key !== undefined) return this.field(key);
    }
    return this.field(keyOf(element.getAttribute('name') ?? '') || NAMELESS);
  }

  addField(key: string, record: FieldRecord): () => void {
    const model = this.field(key);
    this.rows.join(record.element, key);
    model.fields.add(record);
    // The controls inside a Fieldset keep their own names.
    if (!record.isGroup) this.keys.set(record.element, key);
    return () => {
      this.rows.leave(record.element, key);
      model.fields.delete(record);
      if (!record.isGroup) this.keys.delete(record.element);
      if (model.fields.size === 0) model.forget();
      this.schedule();
    };
  }

  addMessage(key: string, record: MessageRecord): () => void {
    const model = this.field(key);
    const hasRule = typeof record.props.current.match === 'function';
    const changed = (): void => {
      if (!hasRule) return model.publish();
      model.check = undefined;
      this.schedule();
    };
    model.messages.add(record);
    changed();
    return () => {
      model.messages.delete(record);
      changed();
    };
  }

  /** Keeps every field checked, on show or not, and calls `listener` as results come in. */
  readonly watch = (listener: () => void): (() => void) => {
    this.watchers.add(listener);
    this.schedule();
    return () => this.watchers.delete(listener);
  };

  /** The form has gone, and those who wait for its checks must hear of that. */
  disconnect(): void {
    this.form = undefined;
    for (const watcher of this.watchers) watcher();
  }

  get waiting(): boolean {
    return Boolean(this.schemaCheck?.waiting) || this.fields.some((field) => field.waiting);
  }

  /** Finds the controls of each field, and drops fields that are gone. */
  scan(): Control[] {
    const controls = this.form ? controlsOf(this.form) : [];
    const ordered = new Set<FieldModel>();
    for (const model of this.models.values()) model.controls = [];
    for (const control of controls) {
      const model = this.fieldOf(control);
      model.controls.push(control);
      ordered.add(model);
    }
    this.field(WHOLE_FORM);
    for (const [key, model] of this.models) {
      if (key === WHOLE_FORM || model.isPresent || model.listeners.size > 0) ordered.add(model);
      else this.models.delete(key);
    }
    this.fields = [...ordered];
    // A Fieldset takes its turn after the fields inside it.
    for (const group of this.fields.filter((field) => field.isGroup)) {
      const last = this.fields.findLastIndex((field) => group.holds(field));
      const at = this.fields.indexOf(group);
      if (last >= 0 && last < at) this.fields.splice(last + 1, 0, ...this.fields.splice(at, 1));
    }
    this.rows.settle();
    return controls;
  }

  /** Gives each field the messages for its name. Those for a name that is not on the page go to the form. */
  distribute(messages: [string, string][], to: 'schemaErrors' | 'serverErrors'): void {
    const owners = new Map<string, string>();
    for (const [key, model] of messages.length > 0 ? this.models : []) {
      for (const { name } of model.controls)
        if (name && !owners.has(keyOf(name))) owners.set(keyOf(name), key);
      if (model.isPresent) owners.set(key, key);
    }
    const routed = route(messages, (key) => owners.get(key));
    for (const [key, model] of this.models) model[to] = routed.get(key) ?? [];
  }

  /** The form's entries, with the submit button's. */
  data(form: HTMLFormElement): FormData {
    const data = new FormData(form);
    if (this.intent) data.append(...this.intent);
    return data;
  }

  /** Refreshes once for a whole commit, which may have changed values or constraints with no event. */
  schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    queueMicrotask(() => {
      this.scheduled = false;
      this.refresh();
    });
  }

  /** Makes the next refresh run every check again. */
  expire(): void {
    for (const model of this.models.values()) model.check = undefined;
    if (this.schemaCheck) this.schemaCheck.fingerprint = '';
  }

  /** Runs the checks that are wanted and out of date. Fields that `show` picks have theirs put on show. */
  refresh(show?: (field: FieldModel) => boolean): void {
    const { form } = this;
    if (!form || this.composing) return;
    const controls = this.scan();
    let data: FormData | undefined;
    const changed: FieldModel[] = [];

    for (const field of this.fields) {
      if (field.check && field.check.signature !== signatureOf(field.controls)) {
        field.check = undefined;
        // A good value that changes waits for its turn again. So does a form that the app has emptied.
        field.shown &&= field.correcting;
      }
      if (show?.(field)) field.shown = true;
      if (!field.shown && this.watchers.size === 0) {
        field.check = undefined;
        continue;
      }
      data ??= this.data(form);
      if (!field.check) changed.push(field);
      else if (!field.check.isOutdated(data)) continue;
      field.check = checkField(field, data, this.answered);
    }

    const { schema } = this.options.current;
    const last = this.schemaCheck;
    // An inline schema is a new one at each render, which is too often to repeat one that is async.
    const replaced = last?.schema !== schema && !last?.isAsync;
    if (!schema || !data) this.schemaCheck = undefined;
    else if (replaced || last?.fingerprint !== fingerprint(data)) {
      this.schemaCheck = {
        schema,
        fingerprint: fingerprint(data),
        waiting: false,
        isAsync: false,
        issues: [],
      };
      checkSchema(this.schemaCheck, valuesOf(controls, data), this.options.current, this.answered);
    }
    // The other fields keep their issues while an async schema works, or they would all flicker.
    if (this.schemaCheck?.waiting)
      for (const field of changed) Object.assign(field, { awaitsSchema: true, schemaErrors: [] });
    this.publish();
  }

  // The values may have changed with no event while the answer was on its way.
  private readonly answered = (): void => this.refresh();

  publish(): void {
    if (!this.schemaCheck?.waiting) {
      this.distribute(this.schemaCheck?.issues ?? [], 'schemaErrors');
      for (const field of this.fields) field.awaitsSchema = false;
    }
    for (const field of this.fields) field.publish();
    this.valid = !this.waiting && this.fields.every((field) => field.check && field.errors.length === 0);
    for (const watcher of this.watchers) watcher();
  }
}
