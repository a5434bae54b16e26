import { spaceSteps } from '../theme/generated/settings.ts';
import { warn, warnUnknown } from '../warn.ts';
import { responsiveClasses } from './responsive.ts';
import type { Output, PropRule, PropRules } from './rule.ts';

/**
 * A prop that sets one CSS property. A listed value has a class of its own. Any other value, and
 * any value at a breakpoint, travels in an inline variable that one class reads, which keeps the
 * stylesheet small. That class is only ever set beside its variable, so a child never reads its parent's.
 */
export interface Utility {
  /** The stem of its classes and variables. */
  id: string;
  property: string;
  values?: Record<string, string>;
  /** Turns an unlisted value into CSS. Without it, only the listed values are valid. */
  other?: (value: string) => string;
}

export type Step = (typeof spaceSteps)[number];
export type SpaceStep = '0' | Step;
export type SignedSpaceStep = SpaceStep | `-${Step}`;

export const anyCss = (value: string): string => value;

export const spaceValues: Record<string, string> = /* @__PURE__ */ Object.fromEntries([
  ['0', '0px'],
  ...spaceSteps.map((step) => [step, `var(--space-${step})`]),
]) as Record<string, string>;

export function signedSpace(value: string): string {
  return /^-[1-9]$/.test(value) ? `calc(-1 * var(--space${value}))` : value;
}

/** The class for a listed value or a breakpoint's suffix. That part comes first, which compresses better. */
export function utilityClass({ id }: Utility, value?: string): string {
  return value ? `dz-${value}-${id}` : `dz-${id}`;
}

function cssOf(name: string, { values = {}, other }: Utility, value: unknown): string | undefined {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  if (text === '') return undefined;
  if (text !== undefined && Object.hasOwn(values, text)) return values[text];
  // Server-rendered styles are one string, where these characters would start another declaration.
  if (other && text !== undefined && !/[;{}]/.test(text)) return other(text);
  if (process.env.NODE_ENV !== 'production') {
    if (other)
      warn(`${name} takes one CSS value as a string, so this one is ignored. Leave out ";", "{" and "}".`);
    else warnUnknown(name, value, Object.keys(values));
  }
  return undefined;
}

/** With `adjust`, every value goes through it and so travels in a variable. */
function utilityRule(
  name: string,
  utility: Utility,
  adjust?: (css: string, name: string) => string,
): PropRule {
  const listed = adjust ? [] : Object.keys(utility.values ?? {});
  const classes = new Map<unknown, string>(
    listed.map((value) => [value, ` ${utilityClass(utility, value)}`]),
  );
  const stem = utilityClass(utility);

  function resolve(value: unknown, output: Output): string {
    return responsiveClasses(value, (own, suffix) => {
      const className = suffix ? undefined : classes.get(own);
      if (className) return className;
      const css = cssOf(name, utility, own);
      if (css === undefined) return '';
      (output.variables ??= {})[`--${stem}${suffix}`] = adjust ? adjust(css, name) : css;
      return ` ${utilityClass(utility, suffix)}`;
    });
  }

  return { classes, resolve };
}

export function utilityRules<Name extends string>(
  utilities: Record<Name, Utility>,
  adjust?: (css: string, name: string) => string,
): PropRules<Name> {
  const entries = Object.entries<Utility>(utilities).map(([name, utility]) => [
    name,
    utilityRule(name, utility, adjust),
  ]);
  return Object.fromEntries(entries) as PropRules<Name>;
}
