import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slotsFor } from './pages.ts';

test('every page has as many slots, in order, with the ends, its siblings, and no gap of one page', () => {
  const whole = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(whole(1, 40), whole(1, 40), whole(0, 3), (count, asked, siblings) => {
      const page = Math.min(asked, count);
      const slots = slotsFor(page, count, siblings);
      expect(slots).toHaveLength(Math.min(count, 2 * siblings + 5));
      expect(slots).toEqual(
        expect.arrayContaining([
          1,
          Math.max(page - siblings, 1),
          page,
          Math.min(page + siblings, count),
          count,
        ]),
      );
      slots.forEach((slot, index) => {
        const [before, after] = [slots[index - 1], slots[index + 1]] as number[];
        if (typeof slot === 'string') expect(after - before).toBeGreaterThan(2);
        else if (typeof after === 'number') expect(after).toBe(slot + 1);
      });
    }),
    { seed: 1, numRuns: 500 },
  );
});
