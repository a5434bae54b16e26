import { list, TokenError } from '../../problems.ts';
import type { ColorSource } from '../config.ts';

/** Something that a setting could be. The lower its cost, the better its name and value fit. */
export interface Option<Source = ColorSource> {
  source: Source;
  /** The token or group, for people to read. */
  path: string;
  value: string;
  cost: number;
}

/** The options for one setting, the best first. */
export interface Guess<Source = ColorSource> {
  setting: string;
  options: Option<Source>[];
  /** Why the first option may be the wrong one. */
  doubt?: string;
}

const mostOptions = 6;

/** Whether the build would take a guess. One that it would refuse would leave the user without a config. */
export function isUsable(map: () => unknown): boolean {
  try {
    map();
    return true;
  } catch (error) {
    if (error instanceof TokenError) return false;
    throw error;
  }
}

/** Ranks options, one for each value. The choice is in doubt if the second is within `margin` of the first. */
export function rank<Source>(
  setting: string,
  options: readonly Option<Source>[],
  margin: number,
  fits: (source: Source) => boolean,
): Guess<Source> {
  const best: Option<Source>[] = [];
  for (const option of options.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost)) {
    if (best.length === mostOptions) break;
    if (best.every(({ value }) => value !== option.value) && fits(option.source)) best.push(option);
  }
  const [first, second] = best;
  const isClose = first && second && second.cost - first.cost <= margin;
  return { setting, options: best, doubt: isClose ? `The choice of ${setting} is close.` : undefined };
}

/** A guess that is in doubt as one line, with its runners-up. */
export function describeDoubt({ doubt, options }: Guess<unknown>): string {
  const [first, ...others] = options.map(({ path, value }) => `${path} (${value})`);
  return `${doubt} Took ${first}.${others.length > 0 ? ` Runners-up: ${list(others)}.` : ''}`;
}
