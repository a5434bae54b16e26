import type { OrCss, Responsive } from './responsive.ts';
import type { PropRules } from './rule.ts';
import { margins } from './utilities/margin-table.ts';
import './utilities/margin.css.ts';
import { utilityRules, type SignedSpaceStep } from './utility.ts';

type Margin = Responsive<OrCss<SignedSpaceStep>>;

export interface MarginProps {
  /** Margin on every side: a space step, its negative, or any CSS length. */
  m?: Margin;
  /** Left and right margin. */
  mx?: Margin;
  /** Top and bottom margin. */
  my?: Margin;
  /** Top margin. */
  mt?: Margin;
  /** Right margin. */
  mr?: Margin;
  /** Bottom margin. */
  mb?: Margin;
  /** Left margin. */
  ml?: Margin;
  /** Margin on the side where text starts. */
  ms?: Margin;
  /** Margin on the side where text ends. */
  me?: Margin;
}

export const marginRules: PropRules<keyof MarginProps> = utilityRules(margins);

const SIDES: Record<string, string> = { m: 'trbl', mx: 'lr', my: 'tb', ms: 'l', me: 'r' };

function lessBleed(css: string, name: string): string {
  // Keywords and lists of values cannot go in calc(), and a length needs its unit there.
  if (!/^(-?[\d.]+[a-z%]+|(var|calc|min|max|clamp)\(.*\))$/.test(css)) return css;
  return Array.from(SIDES[name] ?? name.charAt(1), (side) => `calc(${css} - var(--_bleed-${side}))`).join(
    ' ',
  );
}

/** Margins for an element styled with `bleed`, such as a ghost button: they add to its negative margin. */
export const bleedingMarginRules: PropRules<keyof MarginProps> = /* @__PURE__ */ utilityRules(
  margins,
  lessBleed,
);
