'use client';

import {
  use,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type MouseEvent,
  type ReactElement,
} from 'react';
import {
  composeEventHandlers,
  useCallbackRef,
  useComposedRefs,
  useControllableState,
  useIsHydrated,
} from '../../primitives/internal.ts';
import { passwordToggleField as english } from '../../locale/english.ts';
import { useTexts } from '../../locale/use-texts.ts';
import { element, type AsChildProps } from '../../props/element.ts';
import { marginRules } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, radiusRule } from '../../props/scope.ts';
import { fieldFrame, fieldInput } from '../../field/frame.css.ts';
import { frameWidthRules, type FrameProps, type FrameWidthProps } from '../../field/frame.ts';
import { useField } from '../../field/use-field.ts';
import { useFormReset } from '../../field/use-form-reset.ts';
import { PasswordContext, type Control } from './context.ts';
import { Eye } from './faces.tsx';
import { input, toggle } from './PasswordToggleField.css.ts';

export { Icon, Slot, type IconProps, type SlotProps } from './faces.tsx';

export interface RootProps extends NativeProps<'div'>, FrameProps<'PasswordToggleField'>, FrameWidthProps {
  /** Whether the password can be read, when controlled. */
  visible?: boolean;
  /**
   * Whether the password can be read at first.
   * @default false
   */
  defaultVisible?: boolean;
  /** Called when the password is shown or hidden, as it also is on submit and reset. */
  onVisibilityChange?: (visible: boolean) => void;
}

export interface InputProps extends NativeProps<'input', 'type' | 'size'>, AsChildProps {
  /**
   * Tells password managers whether to fill in a password or offer a new one.
   * @default 'current-password'
   */
  autoComplete?: 'current-password' | 'new-password';
}

export interface ToggleProps extends NativeProps<'button', 'type'>, AsChildProps {
  /**
   * The button's name while the password is hidden.
   * @default 'Show password'
   */
  showLabel?: string;
  /**
   * The button's name while the password is shown.
   * @default 'Hide password'
   */
  hideLabel?: string;
}

const resolveRoot = createResolver(
  'dz-PasswordToggleField',
  fieldFrame,
  colorRule,
  radiusRule,
  frameWidthRules,
  marginRules,
);
const resolveInput = createResolver('dz-PasswordToggleField-Input', fieldInput, input);
const resolveToggle = createResolver('dz-PasswordToggleField-Toggle', toggle);

/** The frame around a password and the button that reveals it. */
export function Root({
  visible: prop,
  defaultVisible = false,
  onVisibilityChange,
  ...props
}: RootProps): ReactElement {
  const [visible, setVisible] = useControllableState({
    prop,
    defaultProp: defaultVisible,
    onChange: onVisibilityChange,
    caller: 'PasswordToggleField',
  });
  const [control, setControl] = useState<Control>();
  return (
    <PasswordContext value={{ visible, setVisible, control, setControl }}>
      <div {...resolveRoot(props)} />
    </PasswordContext>
  );
}

/** The password. Disabling it disables the Toggle too. */
export function Input({ autoComplete = 'current-password', ref, ...props }: InputProps): ReactElement {
  const { visible, setVisible, setControl } = use(PasswordContext);
  const inputRef = useRef<HTMLInputElement>(null);
  const { controlProps, name } = useField(props);
  const ownId = useId();
  const { id = ownId } = controlProps;
  const { disabled = false } = props;
  useLayoutEffect(() => setControl({ id, disabled, element: inputRef.current }), [setControl, id, disabled]);

  // Browsers remember what is submitted from a text input, and offer it again in plain sight.
  const hide = useCallbackRef(() => setVisible(false));
  useFormReset(inputRef, hide);
  useEffect(() => {
    const form = inputRef.current?.form;
    form?.addEventListener('submit', hide);
    return () => form?.removeEventListener('submit', hide);
  }, [inputRef, hide, props.form]);

  const attributes = {
    autoCapitalize: 'off',
    autoCorrect: 'off',
    // Some spell checkers send the text to a server.
    spellCheck: false,
    ...resolveInput(props),
    ...controlProps,
    id,
    name,
    autoComplete,
    type: visible ? 'text' : 'password',
    ref: useComposedRefs(ref, inputRef),
  };
  return element('input', attributes);
}

/** Chromium moves the caret to the start when an input's type changes. */
function refocus(field: HTMLInputElement): void {
  const { selectionStart, selectionEnd, value } = field;
  field.focus();
  requestAnimationFrame(() => field.value === value && field.setSelectionRange(selectionStart, selectionEnd));
}

/** Shows and hides the password. Without children it is an eye. */
export function Toggle({ showLabel, hideLabel, children, ref, ...props }: ToggleProps): ReactElement {
  const { visible, setVisible, control } = use(PasswordContext);
  const hydrated = useIsHydrated();
  const button = useRef<HTMLButtonElement>(null);
  const [hasText, setHasText] = useState(false);
  useLayoutEffect(() => setHasText(Boolean(button.current?.textContent.trim())), [children, visible]);
  const t = useTexts('passwordToggleField', english);
  const standard = hasText ? undefined : t(visible ? 'hide' : 'show');

  const attributes = {
    'aria-label': (visible ? hideLabel : showLabel) ?? standard,
    'aria-controls': control?.id,
    disabled: control?.disabled,
    // It does nothing until React runs.
    ...(!hydrated && { 'aria-hidden': true, tabIndex: -1 }),
    ...resolveToggle(props),
    type: 'button',
    ref: useComposedRefs(ref, button),
    // The input keeps the focus, and a phone its keyboard.
    onMouseDown: composeEventHandlers(props.onMouseDown, (event: MouseEvent) => event.preventDefault()),
    onClick(event: MouseEvent<HTMLButtonElement>): void {
      props.onClick?.(event);
      if (event.defaultPrevented) return;
      setVisible(!visible);
      // A key press has no click count, and leaves the focus on the button.
      if (event.detail > 0 && control?.element) refocus(control.element);
    },
    children: children ?? <Eye crossed={visible} />,
  };
  return element('button', attributes);
}
