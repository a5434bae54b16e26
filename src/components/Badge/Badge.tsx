import type { ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import {
  colorRule,
  highContrastRule,
  radiusRule,
  type ColorProps,
  type HighContrastProps,
  type RadiusProps,
} from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { badge } from './Badge.css.ts';

export interface BadgeProps
  extends NativeProps<'span'>, AsChildProps, ColorProps, HighContrastProps, RadiusProps, MarginProps {
  /**
   * The padding and text size.
   * @default '1'
   */
  size?: Variant<typeof badge, 'size'>;
  /**
   * How much the badge stands out.
   * @default 'soft'
   */
  variant?: Variant<typeof badge, 'variant', 'Badge'>;
}

const resolve = createResolver('dz-Badge', badge, colorRule, highContrastRule, radiusRule, marginRules);

/** A short label for a status, a count or a category. */
export function Badge(props: BadgeProps): ReactElement {
  return element('span', resolve(props));
}
