import type { AlignmentProps, GapProps, HeightProps, LayoutProps, PaddingProps } from './layout-props.ts';
import type { PropRules } from './rule.ts';
import * as table from './utilities/layout-table.ts';
import { queryContainer } from './utilities/layout.css.ts';
import { utilityRules } from './utility.ts';
import { widthRules } from './width.ts';

export { widthRules };

export const paddingRules: PropRules<keyof PaddingProps> = /* @__PURE__ */ utilityRules(table.padding);
export const heightRules: PropRules<keyof HeightProps> = /* @__PURE__ */ utilityRules(table.height);
export const gapRules: PropRules<keyof GapProps> = /* @__PURE__ */ utilityRules(table.gap);
export const alignmentRules: PropRules<keyof AlignmentProps> = /* @__PURE__ */ utilityRules(table.alignment);
export const displayRule: PropRules<'display'> = /* @__PURE__ */ utilityRules(table.display);
export const flexRules: PropRules<keyof typeof table.flex> = /* @__PURE__ */ utilityRules(table.flex);
export const gridRules: PropRules<keyof typeof table.grid> = /* @__PURE__ */ utilityRules(table.grid);

// In a function, because a bundler keeps a spread even where nothing uses it.
export const layoutRules: PropRules<keyof LayoutProps> = /* @__PURE__ */ ((): PropRules<
  keyof LayoutProps
> => ({
  ...paddingRules,
  ...widthRules,
  ...heightRules,
  ...utilityRules(table.placement),
  container: { resolve: (value) => (value ? ` ${queryContainer}` : '') },
}))();
