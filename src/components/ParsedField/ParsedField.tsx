'use client';

import {
  use,
  useId,
  type ChangeEvent,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { isComposing } from '../../field/composing.ts';
import { FieldContext } from '../../field/context.ts';
import { fieldInput } from '../../field/frame.css.ts';
import type { FrameProps, FrameWidthProps } from '../../field/frame.ts';
import { HiddenInput } from '../../field/HiddenInput.tsx';
import { focusInput, splitFrame } from '../../field/text-frame.ts';
import { joinIds, useField } from '../../field/use-field.ts';

import { useComposedRefs } from '../../primitives/internal.ts';
import { wrapText } from '../../props/wrap-text.tsx';
import { input } from '../TextField/TextField.css.ts';
import { message } from './ParsedField.css.ts';
import type { ParsedFieldProps } from './types.ts';
import { isActive, type Parsed } from './use-parsed.ts';

interface Props<Value> {
  parsed: Parsed<Value>;
  /** The field's props, with its styling props resolved. */
  field: Omit<ParsedFieldProps, keyof FrameProps | keyof FrameWidthProps> & { size?: number };
  /** The public classes of the input and the message. */
  classes: { input: string; message: string };
  /** What is submitted, given the field's name. */
  entries: (name: string | undefined) => [name: string | undefined, value: string][];
  /** Gets the keys that are the field's to handle. */
  onKey: (event: KeyboardEvent) => void;
  /** The frame, for a popover to sit against. */
  ref?: Ref<HTMLDivElement>;
  /** The field's own buttons. */
  children?: ReactNode;
}

/** What an edit put in. Where the browser does not say, as for an undo, it may be all of the text. */
function enteredBy({ nativeEvent, target }: ChangeEvent<HTMLInputElement>): string {
  const { data, inputType } = nativeEvent as Partial<InputEvent>;
  return inputType?.startsWith('delete') ? '' : (data ?? target.value);
}

/** The frame and the input of a field that shows a formatted value and submits a plain one. */
export function ParsedField<Value>({
  parsed,
  field,
  classes,
  entries,
  onKey,
  ref,
  children,
}: Props<Value>): ReactElement {
  const [frame, { name: ownName, children: slots, ...own }] = splitFrame(field);
  const { form, disabled, readOnly } = own;
  const { controlProps, name } = useField({ ...own, name: ownName });
  const isRejected = parsed.showsError && !disabled && !readOnly;
  // Inside a Form.Field, its Form.Message says it.
  const hasMessage = !use(FieldContext) && isRejected;
  const messageId = useId();

  return (
    <div {...frame} ref={ref} onMouseDown={focusInput}>
      <input
        type="text"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
        {...own}
        {...controlProps}
        ref={useComposedRefs(own.ref, parsed.input)}
        className={`${classes.input} ${fieldInput} ${input}`}
        value={parsed.text}
        aria-invalid={isRejected || controlProps['aria-invalid']}
        aria-describedby={joinIds(hasMessage ? messageId : '', controlProps['aria-describedby'])}
        data-rejected={parsed.error ? '' : undefined}
        // A server's Intl may be of another age than the browser's.
        suppressHydrationWarning
        onChange={(event) => {
          own.onChange?.(event);
          // Autofill writes to an input that has no focus to lose.
          parsed.type(event.target.value, enteredBy(event), !isActive(event.target));
        }}
        onBlur={(event) => {
          // The input stays the active element when it is the window that loses focus.
          if (!isActive(event.target)) parsed.finish();
          own.onBlur?.(event);
        }}
        onKeyDown={(event) => {
          own.onKeyDown?.(event);
          if (event.defaultPrevented || readOnly || isComposing(event)) return;
          if (event.key === 'Enter') parsed.finish();
          else onKey(event);
        }}
      />
      {wrapText(slots)}
      {children}
      {entries(name).map(([entry, value], index) => (
        <HiddenInput
          key={index}
          {...{ form, disabled, value }}
          name={entry}
          control={parsed.input}
          isEdit={parsed.isEdit}
          onReset={index === 0 ? parsed.reset : undefined}
        />
      ))}
      {hasMessage && (
        <span id={messageId} role="alert" className={`${classes.message} ${message}`}>
          {parsed.error}
        </span>
      )}
    </div>
  );
}
