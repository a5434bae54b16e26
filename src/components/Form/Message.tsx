'use client';

import { cloneElement, use, useId, useLayoutEffect, type ReactElement, type ReactNode } from 'react';
import { form as english } from '../../locale/english.ts';
import { useTexts } from '../../locale/use-texts.ts';
import { useComposedRefs } from '../../primitives/internal.ts';
import { onlyElement } from '../../props/child.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { presetRules } from '../../props/preset.ts';
import { createResolver } from '../../props/resolver.ts';
import { wrapText } from '../../props/wrap-text.tsx';
import { warn } from '../../warn.ts';
import { useLatest } from '../../field/use-latest.ts';
import { Text, type TextOwnProps } from '../Text/Text.tsx';
import { useAnnounced } from './use-announced.ts';
import { ScopeContext, useFieldState, useFormModel } from './context.ts';
import { line, message } from './Form.css.ts';
import type { FormModel } from './validation/events.ts';
import { isOfKind } from './validation/field.ts';
import { keyOf, WHOLE_FORM } from './validation/names.ts';
import { CONSTRAINTS, isValidityKey, textFor, type ValidityKey, type Wording } from './validation/texts.ts';
import type { FieldError, FieldState, MessageRecord, Rule } from './validation/types.ts';

export interface MessageProps extends NativeProps<'span'>, TextOwnProps {
  /** When to show it: a ValidityState key, or a rule that answers true for a wrong value. */
  match?: ValidityKey | Rule;
  /** Shows it whether or not it matches. */
  forceMatch?: boolean;
  /** The field that it speaks for, when it is outside that Field. */
  name?: string;
  /**
   * A step of the type scale.
   * @default '1'
   */
  size?: TextOwnProps['size'];
}

export interface ValidityStateProps {
  /** The field to follow, when it is outside that Field. */
  name?: string;
  /** Gets the field's validity, undefined until it has been judged, then its errors and whether a check is running. */
  children: (
    validity: globalThis.ValidityState | undefined,
    details: { errors: ReactNode[]; validating: boolean },
  ) => ReactNode;
}

interface Subject extends FormModel {
  key: string;
  place: string | undefined;
  state: FieldState;
  serverInvalid: boolean;
}

/** Follows the field that a part speaks for, and makes the part known to it. */
function useSubject(
  part: string,
  id: string,
  name: string | undefined,
  own: MessageRecord['props']['current'],
): Subject {
  const model = useFormModel(part);
  const { store } = model;
  const scope = use(ScopeContext);
  const key = name == null ? (scope?.key ?? WHOLE_FORM) : keyOf(name);
  const place = scope?.id;
  const props = useLatest(own);
  // An inline rule is a new function at each render, and still the same rule.
  const kind = typeof own.match === 'function' || own.match;
  useLayoutEffect(
    () => store.addMessage(key, { id, place, props }),
    [store, key, id, place, props, kind, own.forced],
  );
  const serverInvalid = scope?.key === key && scope.serverInvalid;
  return { ...model, key, place, serverInvalid, state: useFieldState(store, key) };
}

function lines(errors: readonly FieldError[]): ReactNode {
  if (errors.length < 2) return errors[0]?.text;
  return errors.map(({ text }, index) => (
    <span key={index} className={`dz-Form-MessageLine ${line}`}>
      {wrapText(text)}{' '}
    </span>
  ));
}

/** What a Message shows, if anything. `text` is what it was given to say. */
function contentOf(
  id: string,
  { match, text, forced }: MessageRecord['props']['current'],
  { store, state, place, serverInvalid }: Subject,
  t: Wording['t'],
): ReactNode {
  const standard = (): string =>
    textFor(typeof match === 'string' && isValidityKey(match) ? match : 'customError', {
      messages: store.options.current.messages,
      t,
    });
  if (match === 'valid')
    return forced || (state.status === 'valid' && !serverInvalid) ? (text ?? standard()) : null;

  const errors = state.errors.filter((error) => {
    if (!match) return !error.shownIn?.includes(place);
    return typeof match === 'function' ? error.rule === id : isOfKind(error, match);
  });
  if (errors.length > 0) return (errors[0]?.failed && match ? null : text) ?? lines(errors);
  const unexplained = !match && serverInvalid && state.errors.length === 0 && !state.hasForcedMessage;
  return forced || unexplained ? (text ?? standard()) : null;
}

const resolve = createResolver('dz-Form-Message', message, presetRules('size'));

/** Says what is wrong. With no `match` and no children it shows every error that no other Message beside it does. */
export function Message({ match, forceMatch, name, children, ref, ...props }: MessageProps): ReactNode {
  if (process.env.NODE_ENV !== 'production' && typeof match === 'string' && !isValidityKey(match))
    warn(
      `"${String(match)}" is not a valid match. Use a function, or one of: ${CONSTRAINTS.join(', ')}, customError, valid.`,
    );
  const ownId = useId();
  const { id = ownId } = props;
  const child = props.asChild ? onlyElement(children) : undefined;
  // `{error && error.message}` gives false or an empty string as readily as undefined.
  const text = (child ? child.props.children : children) || undefined;
  const own = { match, text, forced: forceMatch || (!match && text !== undefined) };
  const subject = useSubject('Message', id, name, own);
  const content = contentOf(id, own, subject, useTexts('form', english));

  const { store, announcer, key } = subject;
  const visible = content != null;
  useLayoutEffect(() => (visible ? store.field(key).describe(id) : undefined), [visible, store, key, id]);

  // A field's error is announced by the form, with the field's name. Any other Message announces itself.
  const isFields = key !== WHOLE_FORM && !subject.isSpare;
  const role = match === 'valid' ? 'status' : isFields ? undefined : 'alert';
  const isSilent = !role && !props.role && !props['aria-live'];
  const refs = useComposedRefs(
    ref,
    useAnnounced(announcer, visible && isSilent ? store.field(key) : undefined),
  );

  if (!visible) return null;
  return (
    <Text size="1" role={role} {...resolve(props)} id={id} ref={refs}>
      {child ? cloneElement(child, undefined, content) : content}
    </Text>
  );
}

/** Shows errors that belong to no field when the app has no Message for them, so that no submit fails in silence. */
export function FallbackMessage(): ReactElement | null {
  const { store } = useFormModel('Root');
  const { errors, hasBareMessage } = useFieldState(store, WHOLE_FORM);
  const unsaid = errors.filter(({ shownIn }) => !shownIn?.length);
  if (hasBareMessage || unsaid.length === 0) return null;
  return (
    <Text role="alert" size="2" className={`dz-Form-Message ${message}`}>
      {lines(unsaid)}
    </Text>
  );
}

/** Renders anything from a field's validity. */
export function ValidityState({ name, children }: ValidityStateProps): ReactNode {
  const { state, serverInvalid } = useSubject('ValidityState', useId(), name, {});
  if (typeof children !== 'function') {
    if (process.env.NODE_ENV !== 'production')
      warn(
        'The child of Form.ValidityState is not a function, so it is shown as it is. Give it `(validity) => …`.',
      );
    return children;
  }
  const { errors, status, validating } = state;
  const flags = CONSTRAINTS.map((kind) => [kind, errors.some((error) => isOfKind(error, kind))]);
  const validity = {
    ...Object.fromEntries(flags),
    customError: serverInvalid || errors.some(({ kind }) => kind === 'customError'),
    valid: status === 'valid' && !serverInvalid,
  } as globalThis.ValidityState;
  return wrapText(
    children(status || serverInvalid ? validity : undefined, {
      errors: errors.map(({ text }) => text),
      validating,
    }),
  );
}
