import type { ElementType, ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import { asRule, type PolymorphicProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, highContrastRule, type ColorProps, type HighContrastProps } from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import {
  textAlign,
  textColor,
  trim,
  weight,
  wrapping,
  type TextAlignProps,
  type TrimProps,
  type WeightProps,
  type WrappingProps,
} from '../../props/typography.ts';
import { heading } from './Heading.css.ts';

export interface HeadingOwnProps
  extends
    AsChildProps,
    WeightProps,
    TextAlignProps,
    TrimProps,
    WrappingProps,
    ColorProps,
    HighContrastProps,
    MarginProps {
  /**
   * A step of the type scale.
   * @default '6'
   */
  size?: Variant<typeof heading, 'size'>;
}

export type HeadingProps<Type extends ElementType = ElementType> = PolymorphicProps<
  Type,
  HeadingOwnProps,
  'h1'
>;

const resolve = createResolver(
  'dz-Heading',
  heading,
  textColor,
  weight,
  textAlign,
  trim,
  wrapping,
  asRule,
  colorRule,
  highContrastRule,
  marginRules,
);

/** A heading. `as` sets its level, and `size` its look. */
export function Heading<Type extends ElementType = 'h1'>(props: HeadingProps<Type>): ReactElement {
  return element(props.as || 'h1', resolve(props));
}
