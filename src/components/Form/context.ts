'use client';

import { createContext, use, useCallback, useState, useSyncExternalStore, type Context } from 'react';
import { warn } from '../../warn.ts';
import { FieldContext } from '../../field/context.ts';
import type { Latest } from '../../field/use-latest.ts';
import type { FormModel } from './validation/events.ts';
import { Announcer } from './validation/announcer.ts';
import { FormStore } from './validation/store.ts';
import { Submission } from './validation/submission.ts';
import type { FieldState, FormOptions } from './validation/types.ts';

export interface Part {
  kind: 'label' | 'description';
  id: string;
}

/** What the Form's own parts know of the Field or Fieldset around them. */
export interface FieldScope {
  id: string;
  key: string;
  serverInvalid: boolean;
  isGroup?: boolean;
  /** For the Label. */
  controlId?: string;
  /** Reports a mounted Label or Description, and returns the function that withdraws it. */
  addPart: (part: Part) => () => void;
}

export const FormContext: Context<FormModel | null> = createContext<FormModel | null>(null);
export const ScopeContext: Context<FieldScope | null> = createContext<FieldScope | null>(null);

/** The Field or Fieldset that a Label or Description belongs to. An overlay is no part of the Field that opened it. */
export function useOwnScope(): FieldScope | null {
  const scope = use(ScopeContext);
  return use(FieldContext) || scope?.isGroup ? scope : null;
}

export function createModel(options: Latest<FormOptions>): FormModel {
  const store = new FormStore(options);
  const submission = new Submission(store);
  return { store, submission, announcer: new Announcer(store, submission) };
}

/** For parts outside a Root. With no form it checks nothing, so it has no error to word. */
export function createSpareModel(): FormModel {
  return { ...createModel({ current: { t: String } }), isSpare: true };
}

export function useFormModel(part: string): FormModel {
  const model = use(FormContext);
  const [spare] = useState(() => model ?? createSpareModel());
  if (process.env.NODE_ENV !== 'production' && !model)
    warn(`Form.${part} is outside a Form.Root, so nothing is validated. Put it inside one.`);
  return model ?? spare;
}

export function useFieldState(store: FormStore, key: string): FieldState {
  const subscribe = useCallback(
    (listener: () => void) => {
      const { listeners } = store.field(key);
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    [store, key],
  );
  return useSyncExternalStore(
    subscribe,
    () => store.field(key).state,
    () => store.serverState(key),
  );
}

export const StatusContext: Context<FieldState['status']> = createContext<FieldState['status']>(undefined);

/** The status of the Field that a part is in, which does not reach into an overlay either. */
export function useStatus(): FieldState['status'] {
  return use(FieldContext) ? use(StatusContext) : undefined;
}

/** For the Field and its parts. */
export function statusAttributes(status: FieldState['status']): {
  'data-valid'?: true;
  'data-invalid'?: true;
} {
  return status ? { [`data-${status}`]: true } : {};
}
