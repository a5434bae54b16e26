import type { StandardSchemaV1 } from '@standard-schema/spec';
import { warn } from '../../../warn.ts';
import { appError } from './custom-validity.ts';
import { keyOf, WHOLE_FORM } from './names.ts';
import { CONSTRAINTS, textFor, type Wording } from './texts.ts';
import type { FieldError, MessageRecord } from './types.ts';
import { fingerprint, type Control } from './values.ts';

/** An error before it is worded. It has a text only if the app gave one to `setCustomValidity`. */
export interface Finding extends Pick<FieldError, 'kind' | 'rule' | 'failed'> {
  text?: string;
  control?: Control;
}

/** One run of a field's checks. A late answer lands in its own run, so dropping the run drops the answer. */
export interface FieldCheck {
  signature: string;
  errors: Finding[];
  /** How many rules have yet to answer. */
  waiting: number;
  isAsync: boolean;
  /** Whether any other value that the rules read is different in this data. */
  isOutdated: (data: FormData) => boolean;
}

export interface SchemaCheck {
  schema: StandardSchemaV1;
  isAsync: boolean;
  fingerprint: string;
  waiting: boolean;
  issues: [name: string, text: string][];
  value?: unknown;
}

/** Text that changes when the controls' values or built-in validity do. */
export function signatureOf(controls: Control[]): string {
  return fingerprint(
    controls.map((control) => [
      'selectedOptions' in control ? [...control.selectedOptions].map(({ value }) => value) : control.value,
      'checked' in control && [control.checked, ...(control.files ?? [])],
      control.matches(':disabled'),
      control.willValidate && CONSTRAINTS.filter((kind) => control.validity[kind]),
      appError(control),
    ]),
  );
}

/** Calls `done` or `failed`, at once if `run` gives no promise. Returns whether the answer is still to come. */
function attempt<Result>(
  what: string,
  run: () => Result | PromiseLike<Result>,
  done: (result: Result) => void,
  failed: () => void,
  settled: () => void,
): boolean {
  function fail(error: unknown): void {
    if (process.env.NODE_ENV !== 'production')
      warn(`${what} threw, so it counts as an error. Catch this if the value should pass: ${String(error)}`);
    failed();
  }
  try {
    const result = run();
    if (typeof (result as PromiseLike<Result> | undefined)?.then === 'function') {
      void Promise.resolve(result).then(done).catch(fail).then(settled);
      return true;
    }
    done(result as Result);
  } catch (error) {
    fail(error);
  }
  return false;
}

/** A real FormData, fit for `fetch`, that notes which names are read. Undefined stands for all of them. */
function watched(data: FormData, reads: Set<string | undefined>): FormData {
  const copy = new FormData();
  for (const [name, value] of data) copy.append(name, value);
  for (const method of ['get', 'getAll', 'has', 'entries', 'values', 'forEach', Symbol.iterator] as const) {
    const original = Reflect.get(copy, method) as (...parts: unknown[]) => unknown;
    Reflect.set(copy, method, (...parts: unknown[]) => {
      reads.add(typeof parts[0] === 'string' ? parts[0] : undefined);
      return original.apply(copy, parts);
    });
  }
  return copy;
}

function constraintErrors(controls: Control[]): Finding[] {
  const errors: Finding[] = [];
  for (const kind of CONSTRAINTS) {
    const control = controls.find(({ willValidate, validity }) => willValidate && validity[kind]);
    // Text that the browser cannot read also counts as missing, which would only confuse.
    if (control && !(kind === 'valueMissing' && control.validity.badInput)) errors.push({ kind, control });
  }
  for (const text of new Set(controls.map(appError))) if (text) errors.push({ kind: 'customError', text });
  return errors;
}

/** What the field would submit: empty for an unchecked box, and the name of a file. */
function valueOf(key: string, controls: Control[], data: FormData): string {
  const main = controls.find(({ name }) => keyOf(name ?? '') === key) ?? controls.find(({ name }) => name);
  const value = data.get(main?.name ?? '') ?? '';
  return typeof value === 'string' ? value : value.name;
}

interface Subject {
  key: string;
  controls: Control[];
  messages: Iterable<MessageRecord>;
  element: Element | undefined;
}

/** Runs a field's built-in checks and rules. `onAnswer` is called as each async rule ends. */
export function checkField(
  { key, controls, messages, element }: Subject,
  data: FormData,
  onAnswer: () => void,
): FieldCheck {
  const reads = new Set<string | undefined>();
  const read = (from: FormData, name?: string): string => fingerprint(name ? from.getAll(name) : from);
  const check: FieldCheck = {
    signature: signatureOf(controls),
    errors: constraintErrors(controls),
    waiting: 0,
    isAsync: false,
    isOutdated: (now) => [...reads].some((name) => read(now, name) !== read(data, name)),
  };
  if (element?.matches(':disabled')) return check;
  if (controls.length > 0 && controls.every((control) => control.matches(':disabled'))) return check;

  for (const { id, props } of messages) {
    const { match } = props.current;
    if (typeof match !== 'function') continue;
    const error: Finding = { kind: 'customError', rule: id };
    const isAsync = attempt(
      'A Form.Message rule',
      // A rule of one parameter reads no other value, which saves the copy.
      () => match(valueOf(key, controls, data), match.length === 1 ? data : watched(data, reads)),
      (matches) => {
        if (matches) check.errors.push({ ...error, control: controls[0] });
      },
      () => check.errors.push({ ...error, failed: true }),
      () => {
        check.waiting--;
        onAnswer();
      },
    );
    if (isAsync) check.waiting++;
  }
  check.isAsync = check.waiting > 0;
  return check;
}

function nameOf({ path = [] }: StandardSchemaV1.Issue): string {
  return path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
}

/** Fills in `check` with the schema's answer, now or before `onAnswer` is called. */
export function checkSchema(
  check: SchemaCheck,
  values: unknown,
  wording: Wording,
  onAnswer: () => void,
): void {
  check.waiting = check.isAsync = attempt(
    'The schema of a Form, which must be a Standard Schema,',
    () => check.schema['~standard'].validate(values),
    (result) => {
      if (!result.issues) Object.assign(check, { issues: [], value: result.value });
      else if (result.issues.length === 0) check.issues = [[WHOLE_FORM, textFor('customError', wording)]];
      else check.issues = result.issues.map((issue) => [nameOf(issue), issue.message]);
    },
    () => (check.issues = [[WHOLE_FORM, textFor('checkFailed', wording)]]),
    () => {
      check.waiting = false;
      onAnswer();
    },
  );
}
