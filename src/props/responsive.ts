import { breakpointNames } from '../theme/generated/settings.ts';
import { warnUnknown } from '../warn.ts';

export type Breakpoint = 'initial' | (typeof breakpointNames)[number];

/** One value, or a value from each breakpoint up. */
export type Responsive<Value> = Value | Partial<Record<Breakpoint, Value>>;

/** Keeps editor completion for the listed values while allowing any CSS. */
export type OrCss<Value> = Value | (string & {});

/** What a breakpoint adds to a class. Hundreds of rules end in one, so it is a single digit. */
export const SUFFIXES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map(
  ['initial', ...breakpointNames].map((name, index) => [name, index ? `_${index}` : '']),
);

/**
 * Joins the classes that `classAt` gives for each breakpoint of a value. Every responsive class is
 * a plain one with `suffix` added.
 */
export function responsiveClasses(
  value: unknown,
  classAt: (value: unknown, suffix: string, breakpoint?: string) => string,
): string {
  if (typeof value !== 'object') return classAt(value, '');
  let classes = '';
  for (const breakpoint in value) {
    const own = (value as Record<string, unknown>)[breakpoint];
    if (own == null) continue;
    const suffix = SUFFIXES.get(breakpoint);
    if (suffix !== undefined) classes += classAt(own, suffix, breakpoint);
    else if (process.env.NODE_ENV !== 'production')
      warnUnknown('breakpoint', breakpoint, [...SUFFIXES.keys()]);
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
