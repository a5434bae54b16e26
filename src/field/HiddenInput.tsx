'use client';

import {
  useEffect,
  useLayoutEffect,
  useRef,
  type ComponentProps,
  type ReactElement,
  type RefObject,
} from 'react';
import { useComposedRefs } from '../primitives/internal.ts';
import { useActionReset } from './action-reset.ts';
import { afterHandlers } from './after-handlers.ts';
import { focusControl } from './focus.ts';
import { hiddenInput } from './hidden-input.css.ts';
import { useFormReset } from './use-form-reset.ts';
import { useLatest } from './use-latest.ts';
import { reportValue } from './value-set.ts';

export interface HiddenInputProps extends Omit<
  ComponentProps<'input'>,
  'value' | 'defaultValue' | 'defaultChecked' | 'children' | 'onReset'
> {
  /** The value to submit. A list gives one entry for each item, and none when it is empty. */
  value: string | readonly string[];
  /** The visible control, which gets any focus that the browser gives this input. */
  control: RefObject<Element | null>;
  /** Called when the form is reset, to restore the control's default. */
  onReset?: () => void;
  /** Asked when the value changes. Answer false if code has set it, and the form's `onChange` does not fire. */
  isEdit?: () => boolean;
}

function ignore(): void {}

/** Fires what an edit by hand would, so that `onChange` on the form and the field hear of it. */
function announce(input: HTMLInputElement): void {
  const checkable = input.type === 'checkbox' || input.type === 'radio';
  const property = checkable ? 'checked' : 'value';
  const current = input[property];
  // React reports a change only if the value differs from the last one that went through its own setter.
  Reflect.set(input, property, checkable ? !current : `${current}.`);
  Reflect.set(HTMLInputElement.prototype, property, current, input);
  for (const type of checkable ? ['click', 'input', 'change'] : ['input', 'change'])
    input.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Holds the value and the constraints of a control that is not a native input. */
export function HiddenInput({
  value,
  control,
  onReset,
  isEdit,
  name,
  ref,
  className,
  ...props
}: HiddenInputProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const isList = Array.isArray(value);
  const [first, ...others] = [value ?? ''].flat();
  const state = JSON.stringify([value, props.checked]);
  const announced = useRef(state);
  const resetting = useRef(false);

  useFormReset(input, () => {
    resetting.current = true;
    setTimeout(() => (resetting.current = false));
    onReset?.();
  });

  // React leaves this as it was at mount, so a reset would part the input from a control that stays as it is.
  useLayoutEffect(() => {
    if (input.current && props.checked !== undefined) input.current.defaultChecked = props.checked;
  });

  const latest = useLatest({ isEdit, renderAtEnd: useActionReset() });
  useEffect(() => {
    const node = input.current;
    if (!node || !props.form) return undefined;
    return afterHandlers(node.getRootNode(), 'submit', ({ target }) => {
      if (target === node.form) latest.current.renderAtEnd();
    });
  }, [props.form, latest]);

  useLayoutEffect(() => {
    if (announced.current === state) return;
    announced.current = state;
    const edited = latest.current.isEdit?.() ?? !resetting.current;
    // Outside React's commit, which cannot flush the updates that the events cause.
    queueMicrotask(() => {
      if (input.current && edited) announce(input.current);
      else reportValue(input.current);
    });
  }, [state, latest]);

  return (
    <>
      <input
        aria-hidden
        tabIndex={-1}
        autoComplete="off"
        onChange={ignore}
        {...props}
        ref={useComposedRefs(input, ref)}
        className={className ? `${hiddenInput} ${className}` : hiddenInput}
        name={first === undefined ? undefined : name}
        value={first ?? ''}
        // A schema gets a list under this name, however few items it has.
        data-list={isList ? name : undefined}
        onClick={(event) => event.stopPropagation()}
        onFocus={({ currentTarget }) => {
          focusControl(control.current);
          // The browser's own message points at this input, so it goes to the control's lower edge.
          currentTarget.style.translate = '';
          const from = currentTarget.getBoundingClientRect();
          const to = control.current?.getBoundingClientRect() ?? from;
          currentTarget.style.translate = `${to.x + to.width / 2 - from.x}px ${to.bottom - from.bottom}px`;
        }}
      />
      {others.map((other, index) => (
        <input
          key={index}
          type="hidden"
          name={name}
          value={other}
          form={props.form}
          disabled={props.disabled}
        />
      ))}
    </>
  );
}
