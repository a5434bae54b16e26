'use client';

import { SelectTrigger, SelectValue } from 'radix-ui/select';
import type { ReactElement, ReactNode } from 'react';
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
import { useSelect } from './context.ts';
import { trigger } from './Select.css.ts';

export interface TriggerProps extends NativeProps<'button'>, ColorProps, RadiusProps, MarginProps {
  /**
   * The look of the button.
   * @default 'surface'
   */
  variant?: Variant<typeof trigger, 'variant'>;
  /** Shown while no value is chosen. */
  placeholder?: ReactNode;
  /** Shown in place of the chosen item's content. */
  children?: ReactNode;
}

const resolve = createResolver(trigger, colorRule, radiusRule, marginRules);
const resolveGhost = createResolver(trigger, colorRule, radiusRule, bleedingMarginRules);

/** The button that shows the value and opens the list. */
export function Trigger({
  placeholder,
  children,
  name: ownName,
  ...props
}: TriggerProps): ReactElement | null {
  const select = useSelect('Trigger');
  const { controlProps, name } = useField({ ...props, name: select?.input.name ?? ownName });
  const ref = useComposedRefs(props.ref, select?.trigger);
  if (!select) return null;
  const { input, readOnly, size } = select;
  // `Form.Control asChild` gives its constraints to the trigger.
  const { required = input.required, ...rest } = props as typeof props & { required?: boolean };

  return (
    <>
      <SelectTrigger
        form={input.form}
        aria-readonly={readOnly || undefined}
        aria-required={required}
        {...(props.variant === 'ghost' ? resolveGhost : resolve)({ ...rest, size })}
        {...controlProps}
        ref={ref}
        onPointerDown={composeEventHandlers(props.onPointerDown, (event) => {
          // Browsers send this to a button in a disabled fieldset, too.
          if (event.currentTarget.matches(':disabled')) event.preventDefault();
        })}
        onFocus={(event) => {
          select.wake();
          props.onFocus?.(event);
        }}
        onBlur={(event) => {
          // Going into the list is not leaving the field, so it must not start validation.
          if (select.open) event.stopPropagation();
          else props.onBlur?.(event);
        }}
      >
        <SelectValue placeholder={placeholder}>{children ?? select.serverLabel}</SelectValue>
        <ChevronDownIcon className={chevron} />
      </SelectTrigger>
      {(name || required || input.autoComplete) && (
        <HiddenInput
          {...{ name, required, readOnly }}
          form={input.form}
          autoComplete={input.autoComplete ?? 'off'}
          disabled={input.disabled || props.disabled}
          value={select.value}
          control={select.trigger}
          onChange={(event) => select.autofill(event.target.value)}
        />
      )}
    </>
  );
}
