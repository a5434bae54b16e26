import type { ElementType, ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import type { AlignmentProps, GapProps, LayoutProps } from '../../props/layout-props.ts';
import { alignmentRules, displayRule, flexRules, gapRules, layoutRules } from '../../props/layout.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import { asRule, type PolymorphicProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Responsive } from '../../props/responsive.ts';
import { flex } from './Flex.css.ts';

interface FlexOwnProps extends AsChildProps, AlignmentProps, GapProps, MarginProps, LayoutProps {
  /** The CSS display. */
  display?: Responsive<'none' | 'inline-flex' | 'flex'>;
  /** The main axis. */
  direction?: Responsive<'row' | 'column' | 'row-reverse' | 'column-reverse'>;
  /** Whether children that do not fit start a new line. */
  wrap?: Responsive<'nowrap' | 'wrap' | 'wrap-reverse'>;
}

export type FlexProps<Type extends ElementType = ElementType> = PolymorphicProps<Type, FlexOwnProps>;

const resolve = createResolver(
  'dz-Flex',
  flex,
  asRule,
  displayRule,
  flexRules,
  alignmentRules,
  gapRules,
  layoutRules,
  marginRules,
);

/** Lays its children out in a row or a column. */
export function Flex<Type extends ElementType = 'div'>(props: FlexProps<Type>): ReactElement {
  return element(props.as || 'div', resolve(props));
}
