import { flexRules } from '../../props/layout.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { PropRules } from '../../props/rule.ts';
import type { Responsive } from '../../props/responsive.ts';
import { colorRule, highContrastRule, type ColorProps, type HighContrastProps } from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import type { tabList } from './tab-list.css.ts';

export interface TabListProps extends ColorProps, HighContrastProps, MarginProps {
  /**
   * The height and text size.
   * @default '2'
   */
  size?: Variant<typeof tabList, 'size'>;
  /** Lets tabs that do not fit move to another line, instead of scrolling. */
  wrap?: Responsive<'nowrap' | 'wrap' | 'wrap-reverse'>;
  /** Places the tabs in the width of the row. */
  justify?: Responsive<'start' | 'center' | 'end'>;
}

export const tabListRules: PropRules<Exclude<keyof TabListProps, 'size' | 'justify'>> = {
  wrap: flexRules.wrap,
  ...colorRule,
  ...highContrastRule,
  ...marginRules,
};
