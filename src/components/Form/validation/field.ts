import type { Latest } from '../../../field/use-latest.ts';
import type { FieldCheck, Finding } from './check.ts';
import { mirrorError } from './custom-validity.ts';
import { textFor } from './texts.ts';
import type {
  FieldError,
  FieldOptions,
  FieldRecord,
  FieldState,
  FormOptions,
  MessageRecord,
  ValidateOn,
} from './types.ts';
import type { Control } from './values.ts';

const UNJUDGED: FieldState = {
  status: undefined,
  errors: [],
  validating: false,
  describedBy: '',
  hasBareMessage: false,
  hasForcedMessage: false,
};

const asError = (text: string): FieldError => ({ kind: 'customError', text });

/** Whether a Message with this ValidityState key as its `match` shows the error. */
export function isOfKind({ kind, covers = [] }: FieldError, match: unknown): boolean {
  return kind === match || covers.some((each) => each === match);
}

/** The state on the server, and so during hydration, where only the server's errors are known. */
export function initialState(serverErrors: string[] | undefined): FieldState {
  return serverErrors ? { ...UNJUDGED, status: 'invalid', errors: serverErrors.map(asError) } : UNJUDGED;
}

// Elements are new at each render, so comparing them would never settle.
const comparable = (state: FieldState): string =>
  JSON.stringify(state, (key, value: unknown) => (key === 'text' && typeof value === 'object' ? 0 : value));

/** Everything known under one name. Its parts subscribe to it alone, so a keystroke renders no other field. */
export class FieldModel {
  readonly key: string;
  readonly fields: Set<FieldRecord> = new Set();
  readonly messages: Set<MessageRecord> = new Set();
  private readonly visibleIds: Set<string> = new Set();
  readonly listeners: Set<() => void> = new Set();
  controls: Control[] = [];
  check: FieldCheck | undefined;
  schemaErrors: string[] = [];
  serverErrors: string[] = [];
  awaitsSchema = false;
  /** Whether the result of its checks is on show. */
  shown = false;
  /** It has shown an error and not been valid since, so each edit is judged. */
  correcting = false;
  /** Its signature at the last edit or submit, which tells a new edit from the echo of one. */
  seen: string | undefined;
  state: FieldState;
  private readonly form: Latest<FormOptions>;

  constructor(key: string, form: Latest<FormOptions>, state: FieldState) {
    this.key = key;
    this.form = form;
    this.state = state;
    this.serverErrors = state.errors.map(({ text }) => text as string);
  }

  private option<Name extends keyof FieldOptions>(name: Name): FieldOptions[Name] {
    return [...this.fields].map(({ options }) => options.current[name]).find(Boolean);
  }

  get element(): HTMLElement | undefined {
    return [...this.fields][0]?.element;
  }

  get isGroup(): boolean {
    return [...this.fields].some(({ isGroup }) => isGroup);
  }

  /** Whether this is a Fieldset with the other field inside it. */
  holds(other: FieldModel): boolean {
    return other !== this && this.isGroup && Boolean(this.element?.contains(other.controls[0] ?? null));
  }

  get serverInvalid(): boolean {
    return Boolean(this.option('serverInvalid'));
  }

  get blocks(): boolean {
    return (this.option('validationBehavior') ?? this.form.current.validationBehavior) !== 'aria';
  }

  get validateOn(): ValidateOn {
    return this.option('validateOn') ?? this.form.current.validateOn ?? (this.blocks ? 'submit' : 'change');
  }

  /** Whether anything on the page stands for this name. */
  get isPresent(): boolean {
    return this.fields.size + this.messages.size + this.controls.length > 0;
  }

  get waiting(): boolean {
    return Boolean(this.check?.waiting) || this.awaitsSchema;
  }

  /** The errors found in the browser, on show or not. */
  get errors(): FieldError[] {
    const found = this.check?.errors.map((finding) => this.worded(finding)) ?? [];
    const [first, ...others] = this.schemaErrors;
    if (first === undefined && !this.awaitsSchema) return found;

    // A schema repeats the browser's checks in the app's words, so it speaks for them. A Message with a
    // `match` keeps its own error, except that an empty field has only one thing wrong with it.
    const isMatched = (kind: string): boolean =>
      [...this.messages].some(({ props }) => props.current.match === kind);
    const covers = found
      .map(({ kind }) => kind)
      .filter((kind) => kind === 'valueMissing' || (kind !== 'customError' && !isMatched(kind)));
    const rest = found.filter(({ kind }) => !covers.includes(kind));
    if (first === undefined) return rest;
    return [
      ...rest,
      { ...asError(first), covers },
      ...(covers.includes('valueMissing') ? [] : others.map(asError)),
    ];
  }

  /** Worded when it is read and not when it is found, so that it follows a change of language. */
  private worded({ control, ...error }: Finding): FieldError {
    const message = error.failed ? undefined : [...this.messages].find(({ id }) => id === error.rule);
    const key = error.failed ? 'checkFailed' : error.kind;
    const text = error.text ?? message?.props.current.text ?? textFor(key, this.form.current, control);
    return { ...error, text };
  }

  /** Whether the page tells the user what is wrong. */
  get isExplained(): boolean {
    const { errors, hasBareMessage, hasForcedMessage } = this.state;
    return hasBareMessage || hasForcedMessage || errors.some(({ shownIn }) => shownIn?.length);
  }

  /** Adds a message to the control's description, and returns the function that takes it out. */
  describe(id: string): () => void {
    this.visibleIds.add(id);
    this.publish();
    return () => {
      this.visibleIds.delete(id);
      this.publish();
    };
  }

  forget(): void {
    this.check = this.seen = undefined;
    this.shown = this.correcting = this.awaitsSchema = false;
  }

  private withMessages(error: FieldError): FieldError {
    const matching = [...this.messages].filter(
      ({ id, props }) => id === error.rule || isOfKind(error, props.current.match),
    );
    const builtIn = matching.find(({ props }) => !error.rule && props.current.match !== 'customError');
    const text = builtIn?.props.current.text ?? error.text;
    return { ...error, text, shownIn: matching.map(({ place }) => place) };
  }

  /** Works out the state, and tells the parts if it is a new one. */
  publish(): void {
    const found = this.shown ? this.errors : [];
    const validating = this.shown && this.waiting;
    if (found.length > 0 || !validating) this.correcting = found.length > 0;

    const custom = found.find(({ kind }) => kind === 'customError');
    const text = custom && (typeof custom.text === 'string' ? custom.text : undefined);
    mirrorError(this.controls, custom ? text || textFor('customError', this.form.current) : '');

    // A server that shares the schema says the same thing again.
    const fromServer = this.serverErrors.filter((message) => !found.some((error) => error.text === message));
    const errors = [...found, ...fromServer.map(asError)].map((error) => this.withMessages(error));
    const state: FieldState = {
      status: errors.length > 0 ? 'invalid' : this.shown && !validating ? 'valid' : undefined,
      errors,
      validating,
      describedBy: [...this.visibleIds].join(' '),
      hasBareMessage: [...this.messages].some(({ props }) => !props.current.match && !props.current.forced),
      hasForcedMessage: [...this.messages].some(({ props }) => props.current.forced),
    };
    if (comparable(state) === comparable(this.state)) return;
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}
