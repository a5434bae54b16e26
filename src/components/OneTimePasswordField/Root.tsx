'use client';

import { useCallback, useEffect, useMemo, useRef, useState, type FocusEvent, type ReactElement } from 'react';
import { composeEventHandlers, useCallbackRef } from '../../primitives/internal.ts';
import { oneTimePasswordField as english } from '../../locale/english.ts';
import { useTexts } from '../../locale/use-texts.ts';
import { element, type AsChildProps } from '../../props/element.ts';
import { marginRules } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, radiusRule } from '../../props/scope.ts';
import { warn, warnUnknown } from '../../warn.ts';
import { frameWidthRules, type FrameProps, type FrameWidthProps } from '../../field/frame.ts';
import { useField } from '../../field/use-field.ts';
import { useFormReset } from '../../field/use-form-reset.ts';
import { useValue } from '../../field/use-value.ts';
import { charactersOf, VALIDATION_TYPES, type CodeFormat, type ValidationType } from './code.ts';
import { CodeContext, focusBox, type CodeContextValue } from './context.ts';
import { HiddenInput, Input } from './Input.tsx';
import { root } from './OneTimePasswordField.css.ts';

export interface RootProps
  extends
    NativeProps<'div', 'defaultValue'>,
    AsChildProps,
    FrameProps<'OneTimePasswordField'>,
    FrameWidthProps {
  /** The code, when controlled. */
  value?: string;
  /** The code at first and after a form reset, when uncontrolled. */
  defaultValue?: string;
  /** Called with the code as it changes. */
  onValueChange?: (value: string) => void;
  /**
   * How many inputs to render when it has no children.
   * @default 6
   */
  length?: number;
  /**
   * The characters that a code may hold.
   * @default 'numeric'
   */
  validationType?: ValidationType;
  /** Rewrites text before `validationType` filters it, as in making it upper case. */
  sanitizeValue?: (value: string) => string;
  /**
   * Submits the form as soon as every input is filled or, when a full code is typed over, at its last input.
   * @default false
   */
  autoSubmit?: boolean;
  /** Called with the whole code just before `autoSubmit` submits, and also when there is no form. */
  onAutoSubmit?: (value: string) => void;
  /**
   * `password` hides the characters.
   * @default 'text'
   */
  type?: 'text' | 'password';
  /** One character for each input, shown while the code is empty. */
  placeholder?: string;
  /**
   * The direction of the inputs and of the arrow keys.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical';
  /**
   * The order of the inputs. Right-to-left scripts write codes left to right too.
   * @default 'ltr'
   */
  dir?: 'ltr' | 'rtl';
  /**
   * Whether the browser may offer a code from a text message.
   * @default 'one-time-code'
   */
  autoComplete?: 'one-time-code' | 'off';
  /** Focuses the first empty input on mount. */
  autoFocus?: boolean;
  /** The name under which HiddenInput submits the code. */
  name?: string;
  /** The id of its form, when it is outside that form. */
  form?: string;
  /** Prevents editing and focus, and leaves the code out of the form's data. */
  disabled?: boolean;
  /** Prevents editing. */
  readOnly?: boolean;
  /** Blocks the submit, as `valueMissing`, until every input is filled. */
  required?: boolean;
  /** Names each input for screen readers, as in "Character 2 of 6". */
  getInputLabel?: (position: number, length: number) => string;
}

const resolve = createResolver(
  'dz-OneTimePasswordField',
  root,
  colorRule,
  radiusRule,
  frameWidthRules,
  marginRules,
);

const inPageOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

const USUAL_LENGTH = 6;

function checkedLength(given: unknown): number {
  const length = Number(given);
  if (Number.isInteger(length) && length > 0) return length;
  if (process.env.NODE_ENV !== 'production')
    warn(
      `${String(given)} is not a valid length for a OneTimePasswordField, so it has ${USUAL_LENGTH} inputs. Pass a whole number above 0.`,
    );
  return USUAL_LENGTH;
}

/** A short code, with one input for each character. */
export function Root({
  value: prop,
  defaultValue: ownDefault,
  onValueChange,
  length: ownLength = USUAL_LENGTH,
  validationType = 'numeric',
  sanitizeValue,
  autoSubmit = false,
  onAutoSubmit,
  type = 'text',
  placeholder,
  orientation = 'horizontal',
  dir = 'ltr',
  autoComplete = 'one-time-code',
  autoFocus,
  name: ownName,
  form,
  disabled,
  readOnly,
  required,
  getInputLabel,
  size,
  variant,
  'aria-invalid': ownInvalid,
  children,
  ref,
  ...props
}: RootProps): ReactElement {
  const known = VALIDATION_TYPES.includes(validationType);
  if (process.env.NODE_ENV !== 'production' && !known)
    warnUnknown('validationType', validationType, VALIDATION_TYPES);
  const format: CodeFormat = { validationType: known ? validationType : 'numeric', sanitizeValue };
  const expected = checkedLength(ownLength);
  const defaultValue = String(ownDefault ?? '');

  const field = useField({ ...props, name: ownName, 'aria-invalid': ownInvalid }, { group: true });
  const { 'aria-invalid': invalid, ...groupProps } = field.controlProps;
  const t = useTexts('oneTimePasswordField', english);
  const [value, setValue, reset] = useValue({
    value: prop,
    defaultValue,
    empty: '',
    onChange: onValueChange,
    caller: 'OneTimePasswordField',
  });

  const [boxes, setBoxes] = useState<HTMLInputElement[]>([]);
  const addBox = useCallback((box: HTMLInputElement) => {
    setBoxes((others) => [...others, box].sort(inPageOrder));
    return () => setBoxes((all) => all.filter((other) => other !== box));
  }, []);
  const length = boxes.length || expected;
  const filled = charactersOf(String(value), format).slice(0, boxes.length || undefined);
  const code = filled.join('');
  const isComplete = filled.length >= length;
  // The value has no gaps, so the inputs' characters are kept for as long as they spell it.
  const [written, setWritten] = useState<string[]>([]);
  const characters = code && written.length <= length && written.join('') === code ? written : filled;
  const last = Math.min(characters.length, length - 1);
  const firstEmpty = characters.includes('') ? characters.indexOf('') : last;
  const [focused, setFocused] = useState<number>();
  const current = Math.min(focused ?? firstEmpty, last);

  const first = useMemo(() => ({ current: boxes[0] ?? null }), [boxes]);
  const handled = useRef<string>(undefined);
  useFormReset(first, () => {
    // A complete default is not a code that has just been entered.
    if (prop === undefined) handled.current = charactersOf(defaultValue, format).slice(0, length).join('');
    setWritten([]);
    reset();
  });

  const submit = (): void => {
    const owner = boxes[0]?.form;
    if (owner) HTMLFormElement.prototype.requestSubmit.call(owner);
  };

  const onMount = useCallbackRef(() => autoFocus && focusBox(boxes[last]));
  const onChange = useCallbackRef(() => {
    // When the app empties the code after a wrong one, typing starts again from the first input.
    if (focused !== undefined && focused > last) focusBox(boxes[last]);
    if (!autoSubmit || !isComplete) return;
    onAutoSubmit?.(code);
    submit();
  });
  const mounted = boxes.length > 0;
  // A code that is typed over a full one is complete at every key, but not finished until the last.
  const [stoppedShort, setStoppedShort] = useState(false);
  const typingOver = stoppedShort && isComplete;
  useEffect(() => {
    const previous = handled.current;
    if (!mounted || typingOver || previous === code) return;
    handled.current = code;
    if (previous === undefined) onMount();
    else onChange();
  }, [code, mounted, typingOver, onMount, onChange]);

  const context: CodeContextValue = {
    characters,
    boxes,
    length,
    addBox,
    current,
    setFocused,
    write(next, focus) {
      if (readOnly) return;
      const kept = next.slice(0, length);
      while (kept.at(-1) === '') kept.pop();
      setWritten(kept);
      setValue(kept.join(''));
      setStoppedShort(isComplete && focus < length);
      field.notifyChange();
      focusBox(boxes[Math.max(0, Math.min(focus, kept.length, length - 1))]);
      // Again once the character is rendered, if the focus has stayed on its input.
      queueMicrotask(() => boxes.find((box) => box.matches(':focus'))?.select());
    },
    submit,
    format,
    name: field.name,
    placeholder,
    autoComplete,
    vertical: orientation === 'vertical',
    describedBy: groupProps['aria-describedby'],
    getInputLabel: getInputLabel ?? ((position, count) => t('character', { position, count })),
    shared: { size, variant, type, form, disabled, readOnly, required, 'aria-invalid': invalid },
  };

  const attributes = {
    role: 'group',
    dir,
    'data-orientation': orientation,
    // Lets a form library focus the field through its ref.
    tabIndex: disabled ? undefined : -1,
    ...resolve(props),
    ...groupProps,
    ref,
    onFocus: composeEventHandlers(props.onFocus, (event: FocusEvent<HTMLDivElement>) => {
      if (event.target === event.currentTarget) focusBox(boxes[current]);
    }),
    // Moving between its inputs is not leaving the field.
    onBlur(event: FocusEvent<HTMLDivElement>): void {
      if (event.currentTarget.contains(event.relatedTarget)) return;
      setFocused(undefined);
      props.onBlur?.(event);
    },
    children: children ?? (
      <>
        {Array.from({ length: expected }, (_, index) => (
          <Input key={index} index={index} />
        ))}
        <HiddenInput />
      </>
    ),
  };

  return <CodeContext value={context}>{element('div', attributes)}</CodeContext>;
}
