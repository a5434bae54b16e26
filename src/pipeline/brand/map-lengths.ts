import { BadValue, list, quote, TokenError } from '../problems.ts';
import { tidy, workedOut } from '../resolve/maths.ts';
import { toLength } from '../resolve/values.ts';
import type { TokenSet } from '../tokens.ts';
import type { LengthsSource } from './config.ts';
import { convert, find, notFound, type Pick } from './find.ts';

export interface Length {
  value: number;
  unit: string;
}

export type Lengths = Record<string, Length>;

interface Sourced {
  length: Length;
  source: string;
}

/** The step that a single length stands for: a default button's corner, and the unit of spacing. */
const anchors = { radius: '2', space: '1' };

export const inPixels = ({ value, unit }: Length): number => (unit === 'px' ? value : value * 16);

const distance = (a: Length, b: Length): number => Math.abs(Math.log((inPixels(a) || 0.01) / inPixels(b)));

function parseLength(value: unknown): Length {
  const length = toLength(value).replace(/dp$/, 'px');
  const [, amount, unit] = /^([\d.]+)(px|r?em)$/.exec(workedOut(length) ?? length) ?? [];
  if (amount && unit) return { value: Number(amount), unit };
  throw new BadValue(`${quote(value)} is not one length of zero or more.`, 'Use a value in px, rem or em.');
}

export function isLength(value: unknown): boolean {
  try {
    return Boolean(parseLength(value));
  } catch (error) {
    if (error instanceof BadValue) return false;
    throw error;
  }
}

function oneLength(set: TokenSet, reference: string | number, setting: string): Sourced {
  // A bare number is a length even where a token has it for a name; {4} is the token.
  if (isLength(reference)) return { length: parseLength(reference), source: 'given' };
  const found = find(set, String(reference));
  if (!found || !('token' in found)) throw notFound(set, setting, String(reference), 'a length', '6px');
  return { length: convert(set, found.path, setting, ({ value }) => parseLength(value)), source: found.path };
}

/** A group numbered like our steps is taken step for step. From any other, each step takes the nearest value. */
function fromGroup(
  set: TokenSet,
  group: string,
  members: Map<string, string>,
  setting: string,
  stock: Lengths,
): [string, Sourced][] {
  const read = (path: string): Sourced => oneLength(set, `{${path}}`, setting);
  const isNumbered =
    members.has('1') && [...members.keys()].every((name) => Object.hasOwn(stock, name) || !/^\d/.test(name));
  if (isNumbered)
    return [...members]
      .filter(([name]) => Object.hasOwn(stock, name))
      .map(([step, path]) => [step, read(path)]);

  const usable = [...members.values()]
    .filter((path) => set.broken.has(path) || isLength(set.tokens.get(path)?.value))
    .map(read);
  const positive = usable.filter(({ length }) => length.value > 0 && inPixels(length) < 200);
  const choices = positive.length > 0 ? positive : usable;
  if (choices.length === 0) {
    throw new TokenError({
      message: `${setting}: the group ${quote(group)} holds no lengths.`,
      remedy: 'Name the group that holds them directly.',
    });
  }
  const targets = Object.values(stock);
  return Object.entries(stock).flatMap(([step, target]): [string, Sourced][] => {
    const nearest = choices.reduce((best, each) =>
      distance(each.length, target) < distance(best.length, target) ? each : best,
    );
    const gap = distance(nearest.length, target);
    // Spacing also sets the heights of controls, which must stay distinct and near their own.
    const fits = gap < Math.log(1.3) && targets.every((other) => distance(nearest.length, other) >= gap);
    return setting === 'space' && !fits ? [] : [[step, nearest]];
  });
}

function stepsOf(
  setting: keyof typeof anchors,
  source: LengthsSource,
  set: TokenSet,
  stock: Lengths,
): [string, Sourced][] {
  if (typeof source === 'object') {
    return Object.entries(source).map(([step, reference]) => {
      if (Object.hasOwn(stock, step)) return [step, oneLength(set, reference, `${setting} ${step}`)];
      throw new TokenError({
        message: `${setting} has no step ${quote(step)}.`,
        remedy: `Use ${list(Object.keys(stock))}.`,
      });
    });
  }
  const found = isLength(source) ? undefined : find(set, String(source));
  if (found && 'members' in found) return fromGroup(set, found.path, found.members, setting, stock);
  const { length, source: from } = oneLength(set, source, setting);
  const anchor = inPixels(stock[anchors[setting]] ?? length);
  return Object.entries(stock).map(([step, own]) => [
    step,
    {
      length: { value: tidy((length.value * inPixels(own)) / anchor), unit: length.unit },
      source: step === anchors[setting] ? from : 'in proportion',
    },
  ]);
}

/** Maps the user's radii or spacing to our steps. Steps that are left out keep their stock value. */
export function mapLengths(
  setting: keyof typeof anchors,
  source: LengthsSource,
  set: TokenSet,
  stock: Lengths,
): [Lengths, Pick[]] {
  const steps = stepsOf(setting, source, set, stock);
  if (steps.length === 0 && typeof source !== 'object') {
    throw new TokenError({
      message: `${setting}: no value in ${quote(source)} is near a step.`,
      remedy: 'Map the steps one by one.',
    });
  }
  return [
    Object.fromEntries(steps.map(([step, { length }]) => [step, length])),
    steps.map(([step, { length, source: from }]) => ({
      setting: `${setting} ${step}`,
      source: from,
      value: `${length.value}${length.unit}`,
    })),
  ];
}
