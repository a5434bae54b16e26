import type { ElementType, ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import type { LayoutProps } from '../../props/layout-props.ts';
import { layoutRules } from '../../props/layout.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import { asRule, type PolymorphicProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Variant } from '../../props/variants.ts';
import { section } from './Section.css.ts';

interface SectionOwnProps extends AsChildProps, MarginProps, LayoutProps {
  /**
   * The padding above and below.
   * @default '3'
   */
  size?: Variant<typeof section, 'size'>;
  /** Hides the section, or shows it again at a wider breakpoint. */
  display?: Variant<typeof section, 'display'>;
}

export type SectionProps<Type extends ElementType = ElementType> = PolymorphicProps<Type, SectionOwnProps>;

const resolve = createResolver('dz-Section', section, asRule, layoutRules, marginRules);

/** A band of a page, with room above and below. */
export function Section<Type extends ElementType = 'div'>(props: SectionProps<Type>): ReactElement {
  return element(props.as || 'div', resolve(props));
}
