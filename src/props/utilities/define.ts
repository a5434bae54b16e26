import { globalStyle, type GlobalStyleRule } from '@vanilla-extract/css';
import { breakpoints } from '../../theme/generated/settings.ts';
import { SUFFIXES } from '../responsive.ts';
import { utilityClass, type Utility } from '../utility.ts';

const SIZES = /^(min|max)?(width|height)$|^flexBasis$/i;

/** Shorthands, then the axes that override them. Every other property comes after both. */
const TIERS = [
  ['margin', 'padding', 'inset', 'overflow', 'gap', 'gridArea'],
  ['marginInline', 'marginBlock', 'paddingInline', 'paddingBlock', 'gridColumn', 'gridRow'],
];

function tierOf({ property }: Utility): number {
  const tier = TIERS.findIndex((properties) => properties.includes(property));
  return tier < 0 ? TIERS.length : tier;
}

/**
 * Writes the classes of each utility, so that a later tier beats an earlier one at every breakpoint:
 * `mt` wins over `m={{ md: '4' }}`. vanilla-extract moves media queries to the end of a file and
 * merges equal ones, so each tier goes in an always-true block of its own, which the build unwraps.
 */
export function defineUtilities(utilities: readonly Utility[]): void {
  for (const utility of utilities.toSorted((a, b) => tierOf(a) - tierOf(b))) {
    const { property, values = {} } = utility;
    const stem = utilityClass(utility);
    // A given size includes padding. It sits here so that a bare Box needs no style at all.
    const sizing = SIZES.test(property) ? { boxSizing: 'border-box' } : {};
    const set = (value: string): GlobalStyleRule => ({ ...sizing, [property]: value }) as GlobalStyleRule;
    const define = (className: string, rule: GlobalStyleRule): void =>
      globalStyle(`.${className}`, { '@supports': { [`(--utility:${tierOf(utility)})`]: rule } });

    for (const [name, value] of Object.entries(values)) define(utilityClass(utility, name), set(value));
    if (utility.other) define(stem, set(`var(--${stem})`));
    for (const [name, width] of Object.entries(breakpoints)) {
      const suffix = SUFFIXES.get(name);
      define(utilityClass(utility, suffix), {
        '@media': { [`(min-width: ${width})`]: set(`var(--${stem}${suffix})`) },
      });
    }
  }
}
