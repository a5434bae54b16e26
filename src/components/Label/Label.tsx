'use client';

import type { MouseEvent, ReactElement } from 'react';
import { composeEventHandlers } from '../../primitives/internal.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { presetRules } from '../../props/preset.ts';
import { createResolver } from '../../props/resolver.ts';
import { focusControl } from '../../field/focus.ts';
import { Text, type TextOwnProps } from '../Text/Text.tsx';

export interface LabelProps extends NativeProps<'label'>, TextOwnProps {
  /** The id of the control that it names. Leave it out when the control is inside. */
  htmlFor?: string;
  /**
   * A step of the type scale.
   * @default '2'
   */
  size?: TextOwnProps['size'];
  /**
   * The font weight.
   * @default 'medium'
   */
  weight?: TextOwnProps['weight'];
}

const resolve = createResolver('dz-Label', presetRules('size', 'weight'));

const onControl = ({ target }: MouseEvent): boolean =>
  (target as Element).closest('a,button,input,select,textarea') !== null;

/** Two quick clicks toggle a checkbox twice, and should not also select the label's text. */
function keepUnselected(event: MouseEvent): void {
  if (event.detail > 1 && !onControl(event)) event.preventDefault();
}

/** Names a control, and focuses it when clicked. */
export function Label(props: LabelProps): ReactElement {
  // The browser does this for inputs and buttons, but not for a group or a slider.
  function focusGroup(event: MouseEvent<HTMLLabelElement>): void {
    const label = event.currentTarget;
    if (props.htmlFor && !label.control && !onControl(event))
      focusControl((label.getRootNode() as Document).getElementById(props.htmlFor));
  }

  return (
    <Text
      size="2"
      weight="medium"
      {...resolve(props)}
      as="label"
      onMouseDown={composeEventHandlers(props.onMouseDown, keepUnselected)}
      onClick={composeEventHandlers(props.onClick, focusGroup)}
    />
  );
}
