import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ReactNode } from 'react';
import type { Latest } from '../../../field/use-latest.ts';
import type { ValidityKey, Wording } from './texts.ts';

/** Answers true when the value is wrong. */
export type Rule = (value: string, formData: FormData) => boolean | Promise<boolean>;

export type ValidationErrors = Readonly<Record<string, string | readonly string[] | null | undefined>>;
export type ValidationBehavior = 'native' | 'aria';
export type ValidateOn = 'submit' | 'blur' | 'change';

export interface FieldOptions {
  validationBehavior?: ValidationBehavior;
  validateOn?: ValidateOn;
  serverInvalid?: boolean;
}

export interface FormOptions extends Omit<FieldOptions, 'serverInvalid'>, Wording {
  schema?: StandardSchemaV1;
  validationErrors?: ValidationErrors | null;
  pending?: boolean;
  noValidate?: boolean;
  onClearServerErrors?: () => void;
}

/** A mounted `Form.Field` or Fieldset. */
export interface FieldRecord {
  element: HTMLElement;
  options: Latest<FieldOptions>;
  isGroup?: boolean;
}

/** A mounted `Form.Message` or `Form.ValidityState`. */
export interface MessageRecord {
  id: string;
  /** The id of the Field that it is in. */
  place: string | undefined;
  props: Latest<{
    match?: ValidityKey | Rule;
    text?: ReactNode;
    /** It shows its own text, whatever the field's state. */
    forced?: boolean;
  }>;
}

export interface FieldError {
  kind: Exclude<ValidityKey, 'valid'>;
  text: ReactNode;
  /** The built-in errors that this one, from the schema, is shown in place of. */
  covers?: ValidityKey[];
  /** The id of the Message whose rule found it. */
  rule?: string;
  /** The check threw, so the value may well be fine. */
  failed?: boolean;
  /** The places in which a Message with a `match` shows it, and a bare one need not. */
  shownIn?: (string | undefined)[];
}

/** All that the parts of one field render from. */
export interface FieldState {
  /** Undefined until the field has been judged. */
  status: 'valid' | 'invalid' | undefined;
  errors: readonly FieldError[];
  validating: boolean;
  /** The ids of the messages on show. */
  describedBy: string;
  /** Whether a Message is mounted that shows any error. */
  hasBareMessage: boolean;
  hasForcedMessage: boolean;
}
