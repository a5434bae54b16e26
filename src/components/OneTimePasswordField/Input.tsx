'use client';

import {
  use,
  useLayoutEffect,
  useState,
  type ComponentProps,
  type KeyboardEvent,
  type ReactElement,
  type SyntheticEvent,
} from 'react';
import { composeEventHandlers, useComposedRefs } from '../../primitives/internal.ts';
import { element, type AsChildProps } from '../../props/element.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { warn } from '../../warn.ts';
import { elementsOf } from '../../field/form-elements.ts';
import { fieldFrame } from '../../field/frame.css.ts';
import { isComposing } from '../../field/composing.ts';
import { findCode } from './code.ts';
import { CodeContext, focusBox, type CodeContextValue } from './context.ts';
import { box } from './OneTimePasswordField.css.ts';

type SetByRoot =
  | 'value'
  | 'defaultValue'
  | 'disabled'
  | 'readOnly'
  | 'required'
  | 'autoComplete'
  | 'autoFocus'
  | 'form'
  | 'name'
  | 'placeholder'
  | 'type'
  | 'size';

export interface InputProps extends NativeProps<'input', SetByRoot>, AsChildProps {
  /** Its place from zero, which lets the server render its character and placeholder. */
  index?: number;
  /** Called with typed or pasted text that the field turns down. */
  onInvalidChange?: (text: string) => void;
}

export interface HiddenInputProps extends Omit<ComponentProps<'input'>, 'value' | 'defaultValue' | 'type'> {}

const resolve = createResolver('dz-OneTimePasswordField-Input', fieldFrame, box);

// Password managers would otherwise put their icon in every input.
const UNMANAGED = {
  'data-1p-ignore': true,
  'data-lpignore': true,
  'data-bwignore': true,
  'data-protonpass-ignore': true,
};

function useCode(part: string): CodeContextValue | null {
  const code = use(CodeContext);
  if (process.env.NODE_ENV !== 'production' && !code)
    warn(`OneTimePasswordField.${part} is outside its Root, so it is not rendered. Put it inside one.`);
  return code;
}

function hasSubmitButton(form: HTMLFormElement | null | undefined): boolean {
  return !!form && elementsOf(form).some((each) => each.matches('[type=submit],button:not([type])'));
}

/** The input that a key leads to. */
function destination(
  { key, currentTarget }: KeyboardEvent,
  index: number,
  vertical: boolean,
): number | undefined {
  const right = getComputedStyle(currentTarget).direction === 'rtl' ? -1 : 1;
  const steps: Record<string, number> = {
    ArrowLeft: vertical ? 0 : -right,
    ArrowRight: vertical ? 0 : right,
    ArrowUp: vertical ? -1 : 0,
    ArrowDown: vertical ? 1 : 0,
    Home: -Infinity,
    PageUp: -Infinity,
    End: Infinity,
    PageDown: Infinity,
  };
  const step = steps[key];
  return step === undefined ? undefined : Math.max(0, index + step);
}

/** One character of the code. */
export function Input({ index: given, onInvalidChange, ref, ...props }: InputProps): ReactElement | null {
  const code = useCode('Input');
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const refs = useComposedRefs(ref, setInput);
  const addBox = code?.addBox;
  useLayoutEffect(() => (input ? addBox?.(input) : undefined), [addBox, input]);
  // An IME's unconfirmed text, which a controlled value would wipe out.
  const [draft, setDraft] = useState<string>();
  if (!code) return null;

  const { characters, boxes, write, shared } = code;
  const index = given ?? (input ? boxes.indexOf(input) : -1);
  const character = characters[index] ?? '';
  const last = Math.min(characters.length, boxes.length - 1);
  const isCurrent = index === code.current;

  /** Leaves a gap, so that the other characters stay in their inputs and the next key fills this one. */
  const remove = (at: number): void =>
    write(
      characters.map((each, other) => (other === at ? '' : each)),
      at,
    );

  /** A whole code replaces the value. A part starts here, and one pasted over a character also ends the value. */
  const enter = (text: string, pasted = false): void => {
    const entered = findCode(text, boxes.length, code.format);
    if (entered.length === 0) {
      // An IME that is cancelled ends with no text.
      if (text) onInvalidChange?.(text);
      // After React has put the old character back.
      queueMicrotask(() => input?.matches(':focus') && input.select());
      return;
    }
    const start = entered.length === boxes.length ? 0 : Math.min(index, characters.length);
    const end = start + entered.length;
    write(
      [...characters.slice(0, start), ...entered, ...(pasted && character ? [] : characters.slice(end))],
      end,
    );
  };

  const onEdit = ({ nativeEvent, currentTarget: { value } }: SyntheticEvent<HTMLInputElement>): void => {
    const { isComposing: isDraft, inputType, data } = nativeEvent as InputEvent;
    if (isDraft) setDraft(value);
    // Safari and Firefox can send the confirmed text again, outside the composition.
    else if (inputType?.includes('Composition')) return;
    else if (value === '') remove(index);
    else enter(inputType === 'insertText' && data ? data : value);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event)) return;
    const { key } = event;
    const modified = event.ctrlKey || event.metaKey;
    const to = modified || event.altKey ? undefined : destination(event, index, code.vertical);
    if (to !== undefined) focusBox(boxes[Math.min(to, last)]);
    // With a submit button the browser does this, and respects a button that is disabled or pending.
    else if (key === 'Enter' && !hasSubmitButton(input?.form)) code.submit();
    else if (key === 'Clear' || (key === 'Backspace' && modified)) write([], 0);
    else if (key === 'Backspace') remove(character ? index : index - 1);
    else if (key === 'Delete') remove(index);
    else return;
    event.preventDefault();
  };

  const handlers: ComponentProps<'input'> = {
    onKeyDown: composeEventHandlers(props.onKeyDown, onKeyDown),
    // `onChange` misses a character that is typed over the same one.
    onInput: composeEventHandlers(props.onInput, onEdit),
    onChange: composeEventHandlers(
      props.onChange,
      (event) => event.nativeEvent.type === 'change' && onEdit(event),
    ),
    onCompositionEnd: composeEventHandlers(props.onCompositionEnd, (event) => {
      setDraft(undefined);
      enter(event.data);
    }),
    onPaste: composeEventHandlers(props.onPaste, (event) => {
      event.preventDefault();
      enter(event.clipboardData.getData('text/plain'), true);
    }),
    onFocus: composeEventHandlers(props.onFocus, (event) => {
      code.setFocused(index);
      event.currentTarget.select();
    }),
    // A press beyond the end of the code goes to the input after its last character.
    onMouseDown: composeEventHandlers(props.onMouseDown, (event) => {
      event.preventDefault();
      focusBox(boxes[Math.min(index, last)]);
    }),
  };

  return element('input', {
    'aria-label': index < 0 ? undefined : code.getInputLabel(index + 1, code.length),
    // The group has the description, but an error should be heard again on the input that gets the focus.
    'aria-describedby': isCurrent && shared['aria-invalid'] ? code.describedBy : undefined,
    tabIndex: isCurrent ? 0 : -1,
    inputMode: code.format.validationType === 'numeric' ? 'numeric' : 'text',
    autoCapitalize: 'off',
    autoCorrect: 'off',
    spellCheck: false,
    ...(!isCurrent && UNMANAGED),
    ...resolve({ ...props, ...shared }),
    ...handlers,
    // No `maxLength`, which would cut short a code from autofill or the keyboard's clipboard.
    autoComplete: isCurrent ? code.autoComplete : 'off',
    placeholder: characters.length === 0 ? Array.from(code.placeholder ?? '')[index] : undefined,
    value: draft ?? character,
    ref: refs,
  });
}

/** Submits the whole code under the Root's name. */
export function HiddenInput(props: HiddenInputProps): ReactElement | null {
  const code = useCode('HiddenInput');
  if (!code) return null;
  const { form, disabled } = code.shared;
  return (
    <input
      name={code.name}
      form={form}
      disabled={disabled}
      {...props}
      type="hidden"
      value={code.characters.join('')}
    />
  );
}
