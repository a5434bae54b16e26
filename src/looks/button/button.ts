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
import { ignoresPresses } from './ignore-press.ts';
import { disableChild } from '../../props/disabled-child.ts';

export interface BaseButtonProps<Name extends string = never>
  extends NativeProps<'button'>, AsChildProps, ColorProps, HighContrastProps, RadiusProps, MarginProps {
  /**
   * How much the button stands out.
   * @default 'solid'
   */
  variant?: Variant<typeof buttonBase, 'variant', Name>;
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

/** The render function of Button and IconButton, which differ in their sizes and their own props. */
export function createButton(
  name: string,
  ...own: (Recipe | PropRules)[]
): (props: BaseButtonProps<'Button' | 'IconButton'>) => ReactElement {
  const shared = [name, buttonBase, ...own, colorRule, highContrastRule, radiusRule, loadingRule];
  const resolve = createResolver(...shared, marginRules);
  const resolveGhost = createResolver(...shared, bleedingMarginRules);

  return (props) => {
    const resolved = (props.variant === 'ghost' ? resolveGhost(props) : resolve(props)) as Props;
    if (!(props.disabled ?? props.loading)) return element('button', resolved);
    if (props.loading && ignoresPresses) return element('button', { ...resolved, ...ignoresPresses });
    resolved.disabled = true;
    return element('button', props.asChild ? disableChild(resolved) : resolved);
  };
}
