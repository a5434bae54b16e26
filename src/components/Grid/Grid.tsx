import type { ElementType, ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import type { Alignment, AlignmentProps, GapProps, LayoutProps } from '../../props/layout-props.ts';
import { alignmentRules, displayRule, gapRules, gridRules, layoutRules } from '../../props/layout.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import { asRule, type PolymorphicProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import type { OrCss, Responsive } from '../../props/responsive.ts';
import type { Step } from '../../props/utility.ts';
import { grid } from './Grid.css.ts';

interface GridOwnProps extends AsChildProps, AlignmentProps, GapProps, MarginProps, LayoutProps {
  /** The CSS display. */
  display?: Responsive<'none' | 'inline-grid' | 'grid'>;
  /** Named areas, as in `grid-template-areas`. */
  areas?: Responsive<string>;
  /** A number of equal columns, or any `grid-template-columns`. */
  columns?: Responsive<OrCss<Step>>;
  /** A number of equal rows, or any `grid-template-rows`. */
  rows?: Responsive<OrCss<Step>>;
  /** The order in which children fill the cells. */
  flow?: Responsive<'row' | 'column' | 'dense' | 'row-dense' | 'column-dense'>;
  /** Spreads the rows over the free height. */
  alignContent?: Responsive<
    'start' | 'center' | 'end' | 'baseline' | 'between' | 'around' | 'evenly' | 'stretch'
  >;
  /** Aligns each child along its cell. */
  justifyItems?: Alignment;
}

export type GridProps<Type extends ElementType = ElementType> = PolymorphicProps<Type, GridOwnProps>;

const resolve = createResolver(
  'dz-Grid',
  grid,
  asRule,
  displayRule,
  gridRules,
  alignmentRules,
  gapRules,
  layoutRules,
  marginRules,
);

/** Lays its children out in rows and columns. */
export function Grid<Type extends ElementType = 'div'>(props: GridProps<Type>): ReactElement {
  return element(props.as || 'div', resolve(props));
}
