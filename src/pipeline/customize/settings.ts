import { dig, isData } from '../data.ts';
import { list, quote, TokenError } from '../problems.ts';

type PropValue = string | number | boolean;

/** A token path, a variable or a plain CSS value, or one for each appearance. */
export type LookValue = string | { light: string; dark?: string };

export const LOOK_KEYS = ['background', 'color', 'border', 'shadow'] as const;
export type LookConfig = Partial<Record<(typeof LOOK_KEYS)[number], LookValue>>;

export interface VariantConfig extends LookConfig {
  /** The built-in variant that gives whatever is left out. By default, the component's default one. */
  extends?: string;
  /** A background, or a look. Left out, it is derived from `background`. */
  hover?: LookValue | LookConfig;
  pressed?: LookValue | LookConfig;
}

/** The settings of a config that change the components' rules. */
export interface Customization {
  /** Styling props for the whole app, by component, such as `Button` or `Select.Trigger`. */
  defaults?: Record<string, Record<string, PropValue | Record<string, PropValue>>>;
  /** Looks of your own, by component and then by the name that `variant` takes. */
  variants?: Record<string, Record<string, VariantConfig>>;
  /** Least widths by name. A name with `@` is for container queries alone. */
  breakpoints?: Record<string, string | number>;
}

export function isCustomized({ defaults, variants, breakpoints }: Customization): boolean {
  return [defaults, variants, breakpoints].some((each) => Object.keys(each ?? {}).length > 0);
}

export function isLookValue(value: unknown): value is LookValue {
  if (!isData(value)) return typeof value === 'string';
  const fits = ([key, each]: [string, unknown]): boolean =>
    /^(light|dark)$/.test(key) && typeof each === 'string';
  return dig(value, 'light') !== undefined && Object.entries(value).every(fits);
}

/** The error for a name that is not among the valid ones. `setting` is its path in the config. */
export function unknown(setting: string, kind: string, name: unknown, valid: readonly string[]): TokenError {
  return new TokenError({
    message: `${setting}: ${quote(name)} is not a valid ${kind}.`,
    remedy: `Use one of: ${list(valid, Infinity)}.`,
  });
}

/** Throws unless the text is one CSS value, which cannot end its declaration, its rule or a style element. */
export function checkCssValue(setting: string, text: string): void {
  let depth = 0;
  for (const char of text) if (depth >= 0) depth += Number(char === '(') - Number(char === ')');
  if (
    depth === 0 &&
    /^[\p{L}\p{N} #%(),./+*_-]+$/u.test(text) &&
    !/\/\*|\/\/|url\(/i.test(text) &&
    text.trim()
  )
    return;
  throw new TokenError({
    message: `${setting}: ${quote(text)} is not one CSS value.`,
    remedy:
      'Close every bracket, and leave out quotes, comments, url() and characters such as ; { } < and !.',
  });
}
