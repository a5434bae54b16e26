'use client';

import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Slottable } from 'radix-ui/slot';
import {
  useCallback,
  useLayoutEffect,
  useState,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
} from 'react';
import { form as english } from '../../locale/english.ts';
import { useTexts } from '../../locale/use-texts.ts';
import { useComposedRefs, useIsHydrated } from '../../primitives/internal.ts';
import { onlyElement } from '../../props/child.ts';
import { element, type AsChildProps } from '../../props/element.ts';
import type { GapProps } from '../../props/layout-props.ts';
import { gapRules } from '../../props/layout.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { wrapText } from '../../props/wrap-text.tsx';
import { warn } from '../../warn.ts';
import { ActionWatcher } from '../../field/ActionWatcher.tsx';
import { FieldContext } from '../../field/context.ts';
import { submitOutcomes } from '../../field/submit-outcome.ts';
import { useLatest } from '../../field/use-latest.ts';
import { checkOptions } from './check-options.ts';
import { createModel, FormContext, ScopeContext } from './context.ts';
import { root } from './Form.css.ts';
import { FallbackMessage } from './Message.tsx';
import { withOwnEvents } from './own-events.ts';
import { useAttach } from './use-attach.ts';
import { stores } from './validity.ts';
import { connect, type FormModel } from './validation/events.ts';
import type { Messages } from './validation/texts.ts';
import type { ValidateOn, ValidationBehavior, ValidationErrors } from './validation/types.ts';
import type { FormValues } from './validation/values.ts';

type SubmitEvent = Parameters<NonNullable<ComponentProps<'form'>['onSubmit']>>[0];

export interface RootProps<Value = FormValues, Behavior extends ValidationBehavior = ValidationBehavior>
  extends NativeProps<'form', 'onSubmit'>, AsChildProps, Pick<GapProps, 'gap'>, MarginProps {
  /** Any Standard Schema, such as Zod's or Valibot's, whose issues go to the fields of the same names. */
  schema?: StandardSchemaV1<unknown, Value>;
  /** Called once every check has passed, with the schema's output or else the form's values. */
  onSubmit?: (event: SubmitEvent, value: Behavior extends 'aria' ? Value | undefined : Value) => unknown;
  /** Called for each invalid field of a failed submit. `preventDefault()` leaves the focus where it is. */
  onInvalid?: ComponentProps<'form'>['onInvalid'];
  /** Says that a submit which the form cannot see, such as a router's, is running. It blocks another, and Submit is pending. */
  pending?: boolean;
  /** Errors from the server by field name, each shown until its field is edited. */
  validationErrors?: ValidationErrors | null;
  /** Called when the form is submitted or reset, to clear the state behind `serverInvalid`. */
  onClearServerErrors?: () => void;
  /**
   * Whether errors block the submit (`native`) or are only shown (`aria`).
   * @default 'native'
   */
  validationBehavior?: Behavior;
  /**
   * When a field first shows its errors; `change` under `validationBehavior="aria"`.
   * @default 'submit'
   */
  validateOn?: ValidateOn;
  /** Replaces the locale's texts of messages in this form. */
  messages?: Messages;
  /** Submits without any checks. */
  noValidate?: boolean;
}

const resolve = createResolver('dz-Form', root, gapRules, marginRules);

/** Takes charge of the element, and returns the function that lets it go. */
function adopt(model: FormModel, form: HTMLFormElement): (() => void) | undefined {
  // Not `instanceof`, which fails for a form in a portal to another window.
  if (form.localName === 'form') {
    stores.set(form, model.store);
    submitOutcomes.set(form, () => model.submission.outcome());
    return connect(model, form);
  }
  if (process.env.NODE_ENV !== 'production')
    warn(
      'The child of Form.Root is not a <form>, so nothing is validated. Give it one that passes on its ref.',
    );
  return undefined;
}

/** A form that runs every check, async ones included, before it submits. */
export function Root<Value = FormValues, Behavior extends ValidationBehavior = 'native'>({
  schema,
  onSubmit,
  pending,
  validationErrors,
  onClearServerErrors,
  validationBehavior,
  validateOn,
  messages,
  noValidate,
  ref,
  children,
  ...props
}: RootProps<Value, Behavior>): ReactElement {
  if (process.env.NODE_ENV !== 'production') checkOptions({ validationBehavior, validateOn });
  const options = useLatest({
    schema,
    validationErrors,
    onClearServerErrors,
    validationBehavior,
    validateOn,
    messages,
    noValidate,
    pending,
    t: useTexts('form', english),
  });
  const [model] = useState(() => createModel(options));
  const { store, submission } = model;
  const attach = useAttach(useCallback((form: HTMLFormElement) => adopt(model, form), [model]));

  useLayoutEffect(() => {
    submission.tell(Boolean(pending));
    if (store.form) submission.receive(validationErrors);
    store.schedule();
  });

  // Until React runs, the browser checks the form by itself.
  const hydrated = useIsHydrated();
  const content = (own: ReactNode): ReactElement => (
    <>
      {wrapText(own)}
      <FallbackMessage />
      <ActionWatcher onCommit={submission.setActing} onChange={submission.committed} />
    </>
  );

  const slotted = props.asChild && onlyElement(children);
  if (process.env.NODE_ENV !== 'production' && props.asChild && !slotted)
    warn('asChild on Form.Root needs exactly one form element as its child, so it is ignored.');
  const attributes = {
    ...withOwnEvents(resolve(props)),
    asChild: Boolean(slotted),
    ref: useComposedRefs(ref, attach),
    noValidate: hydrated || noValidate || validationBehavior === 'aria',
    onSubmit(event: SubmitEvent): void {
      // React also bubbles the submit of a form in a portal, which these checks have not passed.
      if (event.target === store.form) submission.follow(onSubmit?.(event, submission.value as never));
    },
    children: slotted ? <Slottable child={children}>{content}</Slottable> : content(children),
  };

  return (
    <FormContext value={model}>
      {/* A form in a dialog is no part of the field that opened it. */}
      <ScopeContext value={null}>
        <FieldContext value={null}>{element('form', attributes)}</FieldContext>
      </ScopeContext>
    </FormContext>
  );
}
