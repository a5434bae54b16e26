import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { Avatar, AvatarGroup } from '../../index.ts';

conformance('AvatarGroup', (props) => <AvatarGroup total={2} {...props} />);

const Person = ({ name }) => <Avatar alt={name} fallback={name} />;
const people = ['A', 'B', 'C', 'D'].map((name) => <Person key={name} name={name} />);
const names = () =>
  page
    .getByRole('img')
    .elements()
    .map((avatar) => avatar.ariaLabel);

test('counts those left out, and sizes and overlaps avatars inside a wrapper', async () => {
  const { rerender } = await renderThemed(
    <AvatarGroup size="2" max={2}>
      <>{people}</>
    </AvatarGroup>,
  );
  expect(names()).toEqual(['A', 'B', '2 more']);
  const [first, second] = page
    .getByRole('img')
    .elements()
    .map((avatar) => avatar.getBoundingClientRect());
  expect(first.width).toBe(32);
  expect(second.left).toBeLessThan(first.right);

  await rerender(
    <AvatarGroup max={1} total={1201}>
      {people}
    </AvatarGroup>,
  );
  await expect.element(page.getByRole('img', { name: '1,200 more' })).toHaveTextContent('+1K');
});

test('a max that makes no sense warns and hides nobody', async () => {
  await renderThemed(<AvatarGroup max={-1}>{people}</AvatarGroup>);
  expect(names()).toHaveLength(4);
  expect(takeWarnings()).toEqual([expect.stringContaining('not a valid AvatarGroup max')]);
});
