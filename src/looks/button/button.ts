import type { ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import { bleedingMarginRules, marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import type { PropRules, Props } from '../../props/rule.ts';
import {
  colorRule,
  highContrastRule,
  radiusRule,
  type ColorProps,
  type HighContrastProps,
  type RadiusProps,
} from '../../props/scope.ts';
import type { Recipe, Variant } from '../../props/variants.ts';
import { buttonBase } from './button.css.ts';
import { ignorePress } from './ignore-press.ts';
import { disableChild } from '../../props/disabled-child.ts';

export interface BaseButtonProps
  extends NativeProps<'button'>, AsChildProps, ColorProps, HighContrastProps, RadiusProps, MarginProps {
  /**
   * How much the button stands out.
   * @default 'solid'
   */
  variant?: Variant<typeof buttonBase, 'variant'>;
  /**
   * Shows a spinner in place of the content, and ignores presses unless `disabled` is `false`. It keeps its focus.
   * @default false
   */
  loading?: boolean;
}

const loadingRule: PropRules<'loading'> = {
  loading: {
    resolve(loading, { attributes }) {
      if (loading) attributes['aria-busy'] = true;
      return '';
    },
  },
};

/** Not `disabled`, which would drop the focus. A click is also how Enter in a field submits its form. */
const BUSY = {
  'aria-disabled': true,
  onClickCapture: ignorePress,
  onAuxClickCapture: ignorePress,
  onDoubleClickCapture: ignorePress,
  onPointerDownCapture: ignorePress,
  onKeyDownCapture: ignorePress,
  disabled: undefined,
};

/** The render function of Button and IconButton, which differ in their sizes and their own props. */
export function createButton(
  name: string,
  ...own: (Recipe | PropRules)[]
): (props: BaseButtonProps) => ReactElement {
  const shared = [name, buttonBase, ...own, colorRule, highContrastRule, radiusRule, loadingRule];
  const resolve = createResolver(...shared, marginRules);
  const resolveGhost = createResolver(...shared, bleedingMarginRules);

  return (props) => {
    const resolved = (props.variant === 'ghost' ? resolveGhost(props) : resolve(props)) as Props;
    if (props.loading && props.disabled !== false) return element('button', { ...resolved, ...BUSY });
    return element('button', props.disabled && props.asChild ? disableChild(resolved) : resolved);
  };
}
