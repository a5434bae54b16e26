import {
  globalStyle,
  type ComplexStyleRule,
  type GlobalStyleRule,
  type StyleRule,
} from '@vanilla-extract/css';
import { recipe as createRecipe } from '@vanilla-extract/recipes';
import { breakpoints } from '../theme/generated/settings.ts';
import { classAtBreakpoint, suffixOf } from './responsive.ts';
import type { Recipe, VariantGroup } from './variants.ts';

type Definitions = Record<string, Record<string, StyleRule>>;
type Key<Group> = `${Extract<keyof Group, string | number>}`;

interface Options<Variants extends Definitions, ResponsiveName extends keyof Variants> {
  base?: ComplexStyleRule;
  variants: Variants;
  /** Applies when the prop is missing, invalid, or responsive without `initial`. */
  defaultVariants?: { [Name in keyof Variants]?: Key<Variants[Name]> };
  /** Variants that take a value for each breakpoint. Their rules are written six times, and take no `selectors` or `@media`. */
  responsive?: readonly ResponsiveName[];
}

function defineAt(
  width: string,
  selector: string,
  { '::before': before, '::after': after, ...own }: StyleRule,
): void {
  for (const [pseudo, rule] of Object.entries({ '': own, '::before': before, '::after': after })) {
    if (rule)
      globalStyle(selector + pseudo, { '@media': { [`(min-width: ${width})`]: rule as GlobalStyleRule } });
  }
}

/**
 * A vanilla-extract recipe with responsive variants, for `.css.ts` files. It returns the class names
 * as plain data for `createResolver`, so the recipes runtime stays out of the bundle.
 */
export function recipe<Variants extends Definitions, ResponsiveName extends keyof Variants = never>({
  base,
  variants,
  defaultVariants = {},
  responsive = [],
}: Options<Variants, ResponsiveName>): Recipe<{
  [Name in keyof Variants]: VariantGroup<Key<Variants[Name]>, Name extends ResponsiveName ? true : false>;
}> {
  const { classNames } = createRecipe({ base, variants: variants as Definitions });

  const groups = Object.entries(classNames.variants).map(([name, classes]) => {
    const isResponsive = responsive.includes(name as ResponsiveName);
    for (const [breakpoint, width] of isResponsive ? Object.entries(breakpoints) : []) {
      for (const [value, className] of Object.entries(classes)) {
        // The escape hides the plain class from vanilla-extract, which would put a dot before it.
        const selector = `.${classAtBreakpoint(className, suffixOf(breakpoint)).replace(/(?<=^_\d)_/, '\\5f ')}`;
        defineAt(width, selector, variants[name]?.[value] ?? {});
      }
    }
    const initial = defaultVariants[name];
    return [name, { classes, ...(isResponsive && { responsive: true }), ...(initial && { initial }) }];
  });

  return { base: base ? classNames.base : '', variants: Object.fromEntries(groups) as never };
}

/** One rule for each key, as in `forEach(['1', '2'], (size) => ({ … }))`. */
export function forEach<const Value extends string | number>(
  values: readonly Value[],
  rule: (value: Value) => StyleRule,
): Record<Value, StyleRule> {
  return Object.fromEntries(values.map((value) => [value, rule(value)])) as Record<Value, StyleRule>;
}
