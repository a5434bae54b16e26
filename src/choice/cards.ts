import type { GapProps } from '../props/layout-props.ts';
import { gapRules, gridRules } from '../props/layout.ts';
import { marginRules, type MarginProps } from '../props/margin.ts';
import { createResolver, type Resolver } from '../props/resolver.ts';
import type { OrCss, Responsive } from '../props/responsive.ts';
import { colorRule, highContrastRule, type ColorProps, type HighContrastProps } from '../props/scope.ts';
import type { Step } from '../props/utility.ts';
import type { Variant } from '../props/variants.ts';
import type { cardSurface } from '../looks/card.css.ts';
import { cards } from './cards.css.ts';

export interface CardsLookProps<Name extends string = never> extends ColorProps, HighContrastProps {
  /**
   * The padding and text size of the cards.
   * @default '2'
   */
  size?: Variant<typeof cards, 'size'>;
  /**
   * The visual style of the cards.
   * @default 'surface'
   */
  variant?: Variant<typeof cardSurface, 'variant', Name>;
  /** A number of equal columns, or any `grid-template-columns`, in place of as many as fit. */
  columns?: Responsive<OrCss<Step>>;
  /**
   * Space between the cards: a space step or any CSS length.
   * @default '4'
   */
  gap?: GapProps['gap'];
}

/** The resolver for the root of a set of cards. */
export function cardsResolver(
  name: string,
  className: string,
): Resolver<Exclude<keyof CardsLookProps, 'variant'> | keyof MarginProps> {
  const layout = { columns: gridRules.columns, gap: gapRules.gap };
  return createResolver(name, cards, className, layout, colorRule, highContrastRule, marginRules);
}
