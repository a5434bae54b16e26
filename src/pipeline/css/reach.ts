import { classAtBreakpoint, suffixOf } from '../../props/responsive.ts';
import { utilityClass } from '../../props/utility.ts';
import { isRequired } from '../customize/swap.ts';
import { UTILITIES } from '../customize/utilities.ts';
import { groupBy } from '../data.ts';
import { ANY_COMPONENT, type Given, type GivenProps } from './given-prop.ts';
import type { Manifest } from './manifest.ts';
import { classesIn, type Rule } from './rules.ts';

/** A prop that puts a class on an element. Without a `value`, any value may. */
interface Cause {
  className: string;
  prop: string;
  value?: string;
  breakpoint: string;
}

/** Every way in which a prop adds a class. */
function causesOf({ parts }: Manifest, breakpoints: readonly string[]): Cause[] {
  const distinct = <Value>(entries: [string, Value][]): [string, Value][] => [
    ...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values(),
  ];
  const ofGroups = distinct(parts.flatMap(({ groups }) => Object.entries(groups))).flatMap(
    ([prop, { classes, responsive }]) =>
      Object.entries(classes).flatMap(([value, names]) => [
        ...names.split(' ').map((className) => ({ className, prop, value, breakpoint: 'initial' })),
        ...(responsive ? breakpoints : []).map((breakpoint) => {
          return { className: classAtBreakpoint(names, suffixOf(breakpoint)), prop, value, breakpoint };
        }),
      ]),
  );
  const ofUtilities = distinct(parts.flatMap(({ utilities }) => Object.entries(utilities))).flatMap(
    ([prop, id]) => {
      const utility = UTILITIES.find((each) => each.id === id);
      if (!utility) return [];
      return [
        ...Object.keys(utility.values ?? {}).map((value) => {
          return { className: utilityClass(utility, value), prop, value, breakpoint: 'initial' };
        }),
        ...['initial', ...breakpoints].map((breakpoint) => {
          return { className: utilityClass(utility, suffixOf(breakpoint)), prop, breakpoint };
        }),
      ];
    },
  );
  return [...ofGroups, ...ofUtilities];
}

/** The classes that an element has with no prop given. */
function defaultClasses({ parts }: Manifest): string[] {
  return parts.flatMap(({ classes, groups }) => [
    ...classes,
    ...Object.values(groups).flatMap((group) => group.classes[group.initial ?? '']?.split(' ') ?? []),
  ]);
}

const fits = (one?: string, other?: string): boolean =>
  one === undefined || other === undefined || one === other;

/** The props that reach an export's rules: the app's, and those that its own code gives to its parts. */
function propsReaching(fromApp: readonly Given[], own: readonly Given[] = []): Given[] {
  const breakpoints = new Set(['initial', ...fromApp.map(({ breakpoint }) => breakpoint)]);
  // A value that our code computes comes from one of the app's, and has its breakpoints.
  const derived = own.flatMap((each) =>
    each.breakpoint ? [each] : [...breakpoints].map((breakpoint) => ({ ...each, breakpoint })),
  );
  return [...fromApp, ...derived];
}

/** The classes that some prop would add, and that none in the source does. */
export function unreachedClasses(
  manifest: Manifest,
  chunks: readonly Rule[][],
  given: GivenProps,
  breakpoints: readonly string[],
): Set<string> {
  const causes = causesOf(manifest, breakpoints);
  const unreached = new Set(causes.map(({ className }) => className));
  for (const className of defaultClasses(manifest)) unreached.delete(className);
  const classesByChunk = chunks.map((rules) => rules.flatMap(classesIn));

  for (const [name, fromApp] of given) {
    const needs = manifest.exports[name];
    if (!needs) continue;
    const styled = new Set(needs.chunks.flatMap((index) => classesByChunk[index] ?? []));
    const reaching = propsReaching([...fromApp, ...(given.get(ANY_COMPONENT) ?? [])], needs.sets);
    const byProp = groupBy(reaching, ({ prop }) => prop);
    for (const { className, prop, value, breakpoint } of causes) {
      const reaches = (each: Given): boolean => fits(each.value, value) && fits(each.breakpoint, breakpoint);
      if (styled.has(className) && (byProp.has(undefined) || byProp.get(prop)?.some(reaches)))
        unreached.delete(className);
    }
  }
  return unreached;
}

/** Leaves out each selector that needs one of these classes, and each rule that then has none. */
export function withoutClasses(rules: readonly Rule[], classes: ReadonlySet<string>): Rule[] {
  const canMatch = (selector: string): boolean =>
    ![...selector.matchAll(/\.([\w-]+)/g)].some(
      ({ 0: simple, 1: name = '', index }) =>
        classes.has(name) && isRequired(selector.slice(0, index), selector.slice(index + simple.length)),
    );
  return rules
    .map((rule) => ({ ...rule, selectors: rule.selectors.filter(canMatch) }))
    .filter(({ selectors, text }) => selectors.length > 0 || text !== undefined);
}
