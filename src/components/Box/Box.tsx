import type { ElementType, ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import type { LayoutProps } from '../../props/layout-props.ts';
import { displayRule, layoutRules } from '../../props/layout.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import { asRule, type PolymorphicProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Responsive } from '../../props/responsive.ts';

interface BoxOwnProps extends AsChildProps, MarginProps, LayoutProps {
  /** The CSS display. */
  display?: Responsive<'none' | 'inline' | 'inline-block' | 'block' | 'contents'>;
}

export type BoxProps<Type extends ElementType = ElementType> = PolymorphicProps<Type, BoxOwnProps>;

const resolve = createResolver('dz-Box', asRule, displayRule, layoutRules, marginRules);

/** An element with the layout and margin props, and no style of its own. */
export function Box<Type extends ElementType = 'div'>(props: BoxProps<Type>): ReactElement {
  return element(props.as || 'div', resolve(props));
}
