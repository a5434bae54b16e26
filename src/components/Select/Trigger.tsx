'use client';

import { useLayoutEffect, type KeyboardEvent, type ReactElement, type ReactNode, type Ref } from 'react';
import { findByTyping } from '../../menu/rows.ts';
import { menuButtonProps } from '../../menu/trigger.ts';
import { composeEventHandlers, useComposedRefs } from '../../primitives/internal.ts';
import { bleedingMarginRules, marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, radiusRule, type ColorProps, type RadiusProps } from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { ChevronDownIcon } from '../../looks/icons/Icons.tsx';
import { HiddenInput } from '../../field/HiddenInput.tsx';
import { useField } from '../../field/use-field.ts';
import { chevron } from '../../picker/picker.css.ts';
import type { WidthProps } from '../../props/layout-props.ts';
import { widthRules } from '../../props/layout.ts';
import { useSelect } from './context.ts';
import { trigger, valueSlot } from './Select.css.ts';

export interface TriggerProps
  extends NativeProps<'button'>, ColorProps, RadiusProps, WidthProps, MarginProps {
  /**
   * The look of the button.
   * @default 'surface'
   */
  variant?: Variant<typeof trigger, 'variant', 'Select.Trigger'>;
  /** Shown while no value is chosen. */
  placeholder?: ReactNode;
  /** Shown in place of the chosen item's content. */
  children?: ReactNode;
}

const resolve = createResolver('dz-Select-Trigger', trigger, colorRule, radiusRule, widthRules, marginRules);
const resolveGhost = createResolver(
  'dz-Select-Trigger',
  trigger,
  colorRule,
  radiusRule,
  widthRules,
  bleedingMarginRules,
);

/** The button that shows the value and opens the list. */
export function Trigger({
  placeholder,
  children,
  name: ownName,
  ...props
}: TriggerProps): ReactElement | null {
  const select = useSelect('Trigger');
  const { controlProps, name } = useField({ ...props, name: select?.input.name ?? ownName });
  const ref = useComposedRefs(props.ref as Ref<HTMLElement>, select?.menu.trigger);
  const setShowsItem = select?.setShowsItem;
  const showsItem = children == null;
  useLayoutEffect(() => setShowsItem?.(showsItem), [setShowsItem, showsItem]);
  if (!select) return null;
  const { input, readOnly, size, menu, value, items, choose, offPage } = select;
  // `Form.Control asChild` gives its constraints to the trigger.
  const { required = input.required, ...rest } = props as typeof props & { required?: boolean };
  const label = value === '' ? placeholder : (children ?? select.serverLabel);

  /** Letters choose an item without opening the list. */
  function onKeyDown(event: KeyboardEvent<HTMLButtonElement>): void {
    props.onKeyDown?.(event);
    if (event.defaultPrevented) return;
    const found = findByTyping(offPage(), [...items].find(([, each]) => each === value)?.[0], event);
    if (found) choose(items.get(found) ?? value);
  }

  const attributes = {
    role: 'combobox',
    dir: select.dir,
    form: input.form,
    'aria-haspopup': 'listbox' as const,
    'aria-autocomplete': 'none' as const,
    'aria-readonly': readOnly || undefined,
    'aria-required': required,
    'data-placeholder': value === '' ? '' : undefined,
    ...(props.variant === 'ghost' ? resolveGhost : resolve)({ ...rest, size }),
    ...controlProps,
    disabled: input.disabled || props.disabled,
    onKeyDown,
    // A press that opens the list takes no focus, and a read-only one opens nothing.
    onClick: composeEventHandlers(props.onClick, ({ currentTarget }) => readOnly && currentTarget.focus()),
  };

  return (
    <>
      <button
        {...menuButtonProps(menu, attributes, ref)}
        onFocus={(event) => {
          select.wake();
          props.onFocus?.(event);
        }}
        onBlur={(event) => {
          // Going into the list is not leaving the field, so it must not start validation.
          if (menu.open) event.stopPropagation();
          else props.onBlur?.(event);
        }}
      >
        {/* Each text has an element of its own, which React can remove after a translator has been at it. */}
        <span ref={select.setValueNode} className={`dz-Select-Value ${valueSlot}`}>
          {label != null && <span key={value && 'chosen'}>{label}</span>}
        </span>
        <ChevronDownIcon className={`dz-Select-Icon ${chevron}`} />
      </button>
      {(name || required || input.autoComplete) && (
        <HiddenInput
          {...{ name, required, readOnly }}
          form={input.form}
          autoComplete={input.autoComplete ?? 'off'}
          disabled={input.disabled || props.disabled}
          value={value}
          isEdit={select.isEdit}
          control={menu.trigger}
          onChange={(event) => select.autofill(event.target.value)}
        />
      )}
    </>
  );
}
