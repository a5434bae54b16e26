'use client';

import { useCallback, useEffect, useId, useLayoutEffect, useMemo, type ReactElement } from 'react';
import { useComposedRefs, useIsHydrated } from '../../primitives/internal.ts';
import { element, type AsChildProps } from '../../props/element.ts';
import type { LayoutProps } from '../../props/layout-props.ts';
import { layoutRules } from '../../props/layout.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { warn } from '../../warn.ts';
import { FieldContext, type FieldLink, type Member } from '../../field/context.ts';
import { joinIds } from '../../field/use-field.ts';
import { useLatest } from '../../field/use-latest.ts';
import { checkOptions } from './check-options.ts';
import {
  FormContext,
  ScopeContext,
  statusAttributes,
  StatusContext,
  useFieldState,
  useFormModel,
  type FieldScope,
  type Part,
} from './context.ts';
import { field } from './Form.css.ts';
import { useAttach } from './use-attach.ts';
import { useRegistry } from './use-registry.ts';
import { edit } from './validation/events.ts';
import { keyOf } from './validation/names.ts';
import type { ValidateOn, ValidationBehavior } from './validation/types.ts';

export interface FieldProps extends NativeProps<'div'>, AsChildProps, LayoutProps, MarginProps {
  /** The name under which its control submits, which may be nested, as in `pets[0].breed`. */
  name: string;
  /** Marks the field invalid for a reason that only the app knows, without blocking the submit. */
  serverInvalid?: boolean;
  /** Overrides the form's `validationBehavior` for this field. */
  validationBehavior?: ValidationBehavior;
  /** Overrides the form's `validateOn` for this field. */
  validateOn?: ValidateOn;
}

const resolve = createResolver('dz-Form-Field', field, layoutRules, marginRules);

/** Ties a control to its label, description and messages. */
export function Field({
  name,
  serverInvalid = false,
  validationBehavior,
  validateOn,
  ref,
  ...props
}: FieldProps): ReactElement {
  const isNamed = String(name ?? '') !== '';
  if (process.env.NODE_ENV !== 'production') {
    checkOptions({ validationBehavior, validateOn });
    if (!isNamed) warn('Form.Field has no name, so its control submits nothing. Give it a name.');
  }
  const model = useFormModel('Field');
  const { store, submission } = model;
  const id = useId();
  const key = isNamed ? keyOf(name) : id;
  const state = useFieldState(store, key);
  const status = serverInvalid ? 'invalid' : state.status;

  const options = useLatest({ serverInvalid, validationBehavior, validateOn });
  const attach = useAttach(
    useCallback(
      (node: HTMLElement) => store.addField(key, { element: node, options }),
      [store, key, options],
    ),
  );
  // A render may have given the control another value or other constraints.
  useEffect(() => store.schedule());
  useEffect(() => {
    if (serverInvalid) submission.focusRefused();
  }, [serverInvalid, submission]);

  const [members, join] = useRegistry<Member>();
  useLayoutEffect(() => members.forEach(({ setFirst }, index) => setFirst(index === 0)), [members]);
  // A name that ends in brackets asks for a list.
  if (
    process.env.NODE_ENV !== 'production' &&
    isNamed &&
    !String(name).endsWith('[]') &&
    members.filter((each) => each.takesName).length > 1
  )
    warn(
      `Form.Field "${name}" has several controls with no name, so they all submit as "${name}". Give each of the others a name or a Field of its own.`,
    );
  const controlId = members[0]?.id ?? id;

  const [parts, addPart] = useRegistry<Part>();
  // On the server no part has reported yet, and nearly every field has a label.
  const hydrated = useIsHydrated();
  const labelId = parts.find(({ kind }) => kind === 'label')?.id ?? (hydrated ? undefined : `${id}label`);
  const descriptions = parts.filter(({ kind }) => kind === 'description').map((part) => part.id);
  const describedBy = joinIds(state.describedBy, ...descriptions);

  const invalid = status === 'invalid';
  const changed = useCallback(() => {
    const known = store.field(key).serverErrors;
    // A task later, so that the control has rendered its new value.
    setTimeout(() => {
      const field = store.field(key);
      // Errors that came meanwhile are the answer to this very edit, which submitted the form.
      if (field.serverErrors === known || field.serverErrors.length === 0) edit(model, field);
    });
  }, [model, store, key]);
  const link = useMemo<FieldLink>(
    () => ({ id, name, labelId, describedBy, invalid, join, changed }),
    [id, name, labelId, describedBy, invalid, join, changed],
  );
  const scope = useMemo<FieldScope>(
    () => ({ id, key, serverInvalid, controlId, addPart }),
    [id, key, serverInvalid, controlId, addPart],
  );

  const attributes = { ...statusAttributes(status), ...resolve(props), ref: useComposedRefs(ref, attach) };

  return (
    <FormContext value={model}>
      <ScopeContext value={scope}>
        <StatusContext value={status}>
          <FieldContext value={link}>{element('div', attributes)}</FieldContext>
        </StatusContext>
      </ScopeContext>
    </FormContext>
  );
}
