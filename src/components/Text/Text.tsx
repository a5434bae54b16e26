import type { ElementType, ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import { asRule, type NativeProps, type PolymorphicProps } from '../../props/polymorphic.ts';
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
import { text } from './Text.css.ts';

export interface TextOwnProps
  extends
    AsChildProps,
    WeightProps,
    TextAlignProps,
    TrimProps,
    WrappingProps,
    ColorProps,
    HighContrastProps,
    MarginProps {
  /** A step of the type scale. Without it the text inherits its size. */
  size?: Variant<typeof text, 'size'>;
}

type LabelOnlyProps = Pick<NativeProps<'label'>, 'htmlFor' | 'form'>;

export type TextProps<Type extends ElementType = ElementType> = PolymorphicProps<Type, TextOwnProps, 'span'> &
  // An element that may be a label, as in a wrapper's props or under `as={spanOrLabel}`, takes a label's props.
  ('label' extends Type ? LabelOnlyProps : unknown);

const resolve = createResolver(
  'dz-Text',
  text,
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

/** Body text, as a span unless `as` says otherwise. */
export function Text<Type extends ElementType = 'span'>(props: TextProps<Type>): ReactElement {
  return element(props.as || 'span', resolve(props));
}
