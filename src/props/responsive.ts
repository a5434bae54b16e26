import { breakpoints } from '../theme/generated/settings.ts';
import { warnUnknown } from '../warn.ts';

export type Breakpoint = 'initial' | keyof typeof breakpoints;

/** One value, or a value from each breakpoint up. */
export type Responsive<Value> = Value | Partial<Record<Breakpoint, Value>>;

/** Keeps editor completion for the listed values while allowing any CSS. */
export type OrCss<Value> = Value | (string & {});

/**
 * Joins the classes that `classAt` gives for each breakpoint of a value. Every responsive class is
 * a plain one with `suffix` added, as in `-md`.
 */
export function responsiveClasses(
  value: unknown,
  classAt: (value: unknown, suffix: string) => string,
): string {
  if (typeof value !== 'object') return classAt(value, '');
  let classes = '';
  for (const breakpoint in value) {
    const own = (value as Record<string, unknown>)[breakpoint];
    if (own == null) continue;
    if (breakpoint === 'initial') classes += classAt(own, '');
    else if (Object.hasOwn(breakpoints, breakpoint)) classes += classAt(own, `-${breakpoint}`);
    else if (process.env.NODE_ENV !== 'production')
      warnUnknown('breakpoint', breakpoint, ['initial', ...Object.keys(breakpoints)]);
  }
  return classes;
}

/** Translates a value at each of its breakpoints. */
export function mapResponsive<From extends string, To>(
  value: Responsive<From> | undefined,
  map: (value: From) => To,
): Responsive<To> | undefined {
  if (value == null) return undefined;
  if (typeof value !== 'object') return map(value);
  return Object.fromEntries(
    Object.entries(value).map(([breakpoint, own]) => [breakpoint, own && map(own)]),
  ) as Responsive<To>;
}
