/** A page, or a run of pages that is left out. */
export type Slot = number | 'before' | 'after';

/** A whole number from `least` on, or else `undefined`. Text counts, because a page often comes from a URL. */
export function wholeFrom(least: number, value: unknown): number | undefined {
  const number = Math.floor(Number(value ?? NaN));
  return Number.isSafeInteger(number) && number >= least ? number : undefined;
}

const run = (from: number, length: number): number[] => Array.from({ length }, (_, index) => from + index);

/** What to show: the first, the last, and the pages around this one. There are as many slots on every page. */
export function slotsFor(page: number, count: number, siblings: number): Slot[] {
  const around = 2 * siblings + 1;
  if (count <= around + 4) return run(1, count);
  const start = Math.min(Math.max(page - siblings, 3), count - around - 1);
  const end = start + around - 1;
  // A gap of one page takes as much room as the page itself.
  return [1, start > 3 ? 'before' : 2, ...run(start, around), end < count - 2 ? 'after' : count - 1, count];
}
