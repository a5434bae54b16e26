import { breakpointNames } from '../theme/generated/settings.ts';
import { warn, warnUnknown } from '../warn.ts';
import { pageLacks } from './configured.ts';

/** Your own breakpoint names. The `.d.ts` that `dozen build` writes adds them here as keys. */
export interface CustomBreakpoints {}

export type Breakpoint = Extract<
  keyof (Record<'initial' | (typeof breakpointNames)[number], true> & CustomBreakpoints),
  string
>;

type ContainerBreakpoint = `@${(typeof breakpointNames)[number]}`;

/** One value, or a value from each breakpoint up. A name with `@` measures the nearest query container. */
export type Responsive<Value> = Value | Partial<Record<Breakpoint | ContainerBreakpoint, Value>>;

/** Keeps editor completion for the listed values while allowing any CSS. */
export type OrCss<Value> = Value | (string & {});

/** What a breakpoint adds to a class. Hundreds of rules have one, so it is a single digit. */
export const SUFFIXES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map(
  ['initial', ...breakpointNames].map((name, index) => [name, index ? `_${index}` : '']),
);

/** A name that is not built in is spelt out: `wide` gives `_wide`, and `@xs` gives `_cq_xs`. */
export function suffixOf(breakpoint: string): string {
  return SUFFIXES.get(breakpoint) ?? otherSuffix(breakpoint);
}

/** A recipe's class at a breakpoint: `_abc` gives `_1_abc`. With the breakpoint first, the copies of a rule compress better. */
export function classAtBreakpoint(className: string, suffix: string): string {
  return `${suffix}_${className.slice(1)}`;
}

function otherSuffix(name: string): string {
  const suffix = `_${name.replace(/[^\w-]/g, 'cq_')}`;
  if (process.env.NODE_ENV !== 'production' && pageLacks(suffix)) warnMissing(name);
  return suffix;
}

function warnMissing(name: string): void {
  if (name.startsWith('@')) {
    warn(
      `The stylesheet lacks the container breakpoint "${name}". Check its name, and import containers.css or run \`dozen css\` again.`,
    );
  } else warnUnknown('breakpoint', name, [...SUFFIXES.keys(), 'or a name from your dozen.config.json']);
}

/**
 * Joins the classes that `classAt` gives for each breakpoint of a value. Every responsive class is
 * a plain one with `suffix` in it.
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
    classes += classAt(own, suffixOf(breakpoint), breakpoint);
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
