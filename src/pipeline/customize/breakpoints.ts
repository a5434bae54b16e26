import { suffixOf } from '../../props/responsive.ts';
import { breakpoints as builtIn } from '../../theme/generated/settings.ts';
import type { Declaration, Rule } from '../css/rules.ts';
import { groupBy } from '../data.ts';
import { quote, TokenError } from '../problems.ts';
import type { Customization } from './settings.ts';

export interface Breakpoint {
  name: string;
  /** The at-rule under which its values apply. */
  condition: string;
  pixels: number;
}

export const isContainer = ({ name }: Breakpoint): boolean => name.startsWith('@');

function breakpoint(name: string, given: string | number): Breakpoint {
  const fail = (message: string, remedy: string): TokenError =>
    new TokenError({ message: `breakpoints: ${message}`, remedy });
  if (!/^@?\d*[a-z][a-z\d-]*$/i.test(name) || /^@?initial$/.test(name) || name in Object.prototype)
    throw fail(
      `${quote(name)} cannot name a breakpoint.`,
      'Use letters, digits and -, as in "wide" or "@card".',
    );
  const width = typeof given === 'number' ? `${given}px` : given.trim();
  const [, amount, unit] = /^(\d*\.?\d+)(px|r?em)$/.exec(width) ?? [];
  if (!amount)
    throw fail(`${name} cannot be ${quote(given)}.`, 'Give a width in px, rem or em, such as "900px".');
  const condition = `${name.startsWith('@') ? '@container' : '@media'} (width>=${width})`;
  return { name, condition, pixels: Number(amount) * (unit === 'px' ? 1 : 16) };
}

/** Every breakpoint in cascade order: the viewport's from narrow to wide, then the same for containers. */
export function readBreakpoints(given: Customization['breakpoints'] = {}): Breakpoint[] {
  const widths = { ...builtIn, ...given };
  const twins = Object.entries(widths).flatMap(([name, width]) =>
    name.startsWith('@') || `@${name}` in widths ? [] : [[`@${name}`, width] as const],
  );
  return [...Object.entries(widths), ...twins]
    .map(([name, width]) => breakpoint(name, width))
    .sort((a, b) => Number(isContainer(a)) - Number(isContainer(b)) || a.pixels - b.pixels);
}

const STOCK = readBreakpoints().filter((each) => !isContainer(each));
const stockOf = ({ conditions }: Rule): Breakpoint | undefined =>
  STOCK.find(({ condition }) => conditions.includes(condition));

/** The suffix of the first breakpoint, whose rules are the pattern for those of a new one. */
const FIRST = new RegExp(`${suffixOf(STOCK[0]?.name ?? '')}(?![\\da-z])`, 'g');

function moved(rule: Rule, to: Breakpoint): Rule {
  const from = stockOf(rule)?.condition;
  if (from === to.condition) return rule;
  return {
    ...rule,
    conditions: rule.conditions.map((each) => (each === from ? to.condition : each)),
    isNew: true,
  };
}

function renamed(rule: Rule, to: Breakpoint): Rule[] {
  const rename = (text: string): string => text.replace(FIRST, suffixOf(to.name));
  const selectors = rule.selectors.filter((each) => rename(each) !== each).map(rename);
  const declarations = rule.declarations.map(([property, value]): Declaration => [property, rename(value)]);
  return selectors.length > 0 ? [{ ...moved(rule, to), selectors, declarations, isNew: true }] : [];
}

/** Writes each run of responsive rules again, for these breakpoints. */
export function withBreakpoints(rules: readonly Rule[], wanted: readonly Breakpoint[]): Rule[] {
  const result: Rule[] = [];
  let run: Rule[] = [];
  function endRun(): void {
    const byName = groupBy(run, (rule) => stockOf(rule)?.name);
    for (const each of wanted) {
      const isStock = STOCK.some(({ name }) => name === each.name);
      if (isStock) result.push(...(byName.get(each.name) ?? []).map((rule) => moved(rule, each)));
      else result.push(...(byName.get(STOCK[0]?.name) ?? []).flatMap((rule) => renamed(rule, each)));
    }
    run = [];
  }

  let lastWidth = 0;
  for (const rule of rules) {
    const width = stockOf(rule)?.pixels ?? 0;
    if (width < lastWidth) endRun();
    (width ? run : result).push(rule);
    lastWidth = width;
  }
  endRun();
  return result;
}

/** The published rules that start too early, because their breakpoint has moved up. */
export function earlyRules(rules: readonly Rule[], wanted: readonly Breakpoint[]): Rule[] {
  // Another unit counts as a move, as rem and px part ways when the user changes the font size.
  const early = STOCK.filter((stock) =>
    wanted.some(
      ({ name, condition, pixels }) =>
        name === stock.name && condition !== stock.condition && pixels >= stock.pixels,
    ),
  );
  return rules.filter((rule) => early.some((each) => each === stockOf(rule)));
}
