import type { GapProps } from '../props/layout-props.ts';
import { gapRules, gridRules } from '../props/layout.ts';
import { marginRules, type MarginProps } from '../props/margin.ts';
import { createResolver, type Resolver } from '../props/resolver.ts';
import type { OrCss, Responsive } from '../props/responsive.ts';
import type { PropRule } from '../props/rule.ts';
import { colorRule, highContrastRule, type ColorProps, type HighContrastProps } from '../props/scope.ts';
import type { Step } from '../props/utility.ts';
import type { Variant } from '../props/variants.ts';
import type { cardSurface } from '../looks/card.css.ts';
import { cards, ownColumns } from './cards.css.ts';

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

const columns: PropRule = {
  resolve(value, output) {
    const classes = gridRules.columns.classes?.get(value) ?? gridRules.columns.resolve(value, output);
    // As many as fit is what the cards do by themselves, so they keep their least width.
    return typeof value === 'string' && value.startsWith('repeat(auto-')
      ? classes
      : `${classes} ${ownColumns}`;
  },
};

/** The resolver for the root of a set of cards. */
export function cardsResolver(
  name: string,
  className: string,
): Resolver<Exclude<keyof CardsLookProps, 'variant'> | keyof MarginProps> {
  const layout = { columns, gap: gapRules.gap };
  return createResolver(name, cards, className, layout, colorRule, highContrastRule, marginRules);
}
