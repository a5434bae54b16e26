import { expect, test } from 'vitest';
import { planShots } from './shots.ts';

const modes = (id: string, tags?: string[]) =>
  planShots([{ type: 'story', id, tags }]).map(({ name }) => name.slice(id.length + 1));

test('a new story gets light and dark, and a docs page nothing', () => {
  expect(modes('components-new--default')).toEqual(['light', 'dark']);
  expect(planShots([{ type: 'docs', id: 'components-new--docs' }])).toEqual([]);
});

test('an example screen gets 360px, right to left, forced colours and each other radius', () => {
  expect(modes('examples-new--screen').join(' ')).toBe(
    'light dark 360px rtl forced-colors radius-none radius-small radius-large radius-full',
  );
});

test('a tag adds modes, and a misspelt one is refused', () => {
  expect(modes('components-new--default', ['autodocs', 'visual:rtl'])).toEqual(['light', 'dark', 'rtl']);
  expect(() => modes('components-new--default', ['visual:rlt'])).toThrow(/visual:rlt.*visual:rtl/);
});
