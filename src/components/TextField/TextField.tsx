'use client';

import type { ReactElement, ReactNode } from 'react';
import { marginRules } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, radiusRule } from '../../props/scope.ts';
import { wrapText } from '../../props/wrap-text.tsx';
import { fieldFrame, fieldInput } from '../../field/frame.css.ts';
import { frameWidthRules, type FrameProps, type FrameWidthProps } from '../../field/frame.ts';
import { focusInput, splitFrame } from '../../field/text-frame.ts';
import { useField } from '../../field/use-field.ts';
import { useKeptValue } from '../../field/use-kept-value.ts';
import { input } from './TextField.css.ts';

export { Slot, type SlotProps } from './Slot.tsx';

export interface RootProps
  extends NativeProps<'input', 'size' | 'width'>, FrameProps<'TextField'>, FrameWidthProps {
  /**
   * The kind of text, which picks the keyboard and the built-in checks.
   * @default 'text'
   */
  type?:
    | 'date'
    | 'datetime-local'
    | 'email'
    | 'hidden'
    | 'month'
    | 'number'
    | 'password'
    | 'search'
    | 'tel'
    | 'text'
    | 'time'
    | 'url'
    | 'week';
  /** The text, when controlled. */
  value?: string | number;
  /** The text at first and after a form reset, when uncontrolled. */
  defaultValue?: string | number;
  /** Slots to show beside the text. */
  children?: ReactNode;
}

const resolve = createResolver(
  'dz-TextField',
  fieldFrame,
  colorRule,
  radiusRule,
  frameWidthRules,
  marginRules,
);

/** One line of text. `className` and `style` go to the frame, and the other props to the input. */
export function Root({ children, ...props }: RootProps): ReactElement {
  const { controlProps, name } = useField(props);
  const [frame, own] = splitFrame(resolve(props));
  return (
    <div {...frame} onMouseDown={focusInput}>
      <input
        spellCheck={false}
        {...own}
        {...controlProps}
        name={name}
        ref={useKeptValue(props)}
        className={`dz-TextField-Input ${fieldInput} ${input}`}
      />
      {wrapText(children)}
    </div>
  );
}
