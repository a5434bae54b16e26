'use client';

import type { ReactElement } from 'react';
import { marginRules } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, radiusRule } from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { fieldFrame, fieldInput } from '../../field/frame.css.ts';
import { frameWidthRules, type FrameProps, type FrameWidthProps } from '../../field/frame.ts';
import { splitFrame } from '../../field/text-frame.ts';
import { useField } from '../../field/use-field.ts';
import { input, textArea } from './TextArea.css.ts';

export interface TextAreaProps extends NativeProps<'textarea'>, FrameProps<'TextArea'>, FrameWidthProps {
  /** The directions in which it can be dragged larger. */
  resize?: Variant<typeof textArea, 'resize'>;
  /** The text, when controlled. */
  value?: string;
  /** The text at first and after a form reset, when uncontrolled. */
  defaultValue?: string;
}

const resolve = createResolver(
  'dz-TextArea',
  fieldFrame,
  textArea,
  colorRule,
  radiusRule,
  frameWidthRules,
  marginRules,
);

/** Several lines of text. `className` and `style` go to the frame, and the other props to the textarea. */
export function TextArea(props: TextAreaProps): ReactElement {
  const { controlProps, name } = useField(props);
  const [frame, own] = splitFrame(resolve(props));
  return (
    <div {...frame}>
      <textarea
        {...own}
        {...controlProps}
        name={name}
        className={`dz-TextArea-Input ${fieldInput} ${input}`}
      />
    </div>
  );
}
