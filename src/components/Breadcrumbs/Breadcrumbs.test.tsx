import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import * as Breadcrumbs from './Breadcrumbs.tsx';

conformance('Breadcrumbs.Root', (props) => <Breadcrumbs.Root {...props} />);
conformance(
  'Breadcrumbs.Item',
  (props) => (
    <Breadcrumbs.Root>
      <Breadcrumbs.Item {...props} />
    </Breadcrumbs.Root>
  ),
  { asChild: <a href="#a">Home</a> },
);

const trail = (pages, props = {}) => (
  <Breadcrumbs.Root {...props}>
    {pages.map((name) => (
      <Breadcrumbs.Item key={name} href={`#${name}`}>
        {name}
      </Breadcrumbs.Item>
    ))}
    {false}
  </Breadcrumbs.Root>
);
const shown = () =>
  page
    .getByRole('link')
    .elements()
    .map((link) => link.textContent)
    .join('');

test('is a named landmark whose last item is the current page', async () => {
  await renderThemed(trail(['a', 'b']));
  const links = page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('link').elements();
  expect(links.map((link) => link.ariaCurrent)).toEqual([null, 'page']);
});

test('a long path folds, unfolds to the first hidden link, and folds again on the next page', async () => {
  const { rerender } = await renderThemed(trail('abcdef'.split('')));
  expect(shown()).toBe('adef');
  await userEvent.keyboard('{Tab}{Tab}{Enter}');
  expect(shown()).toBe('abcdef');
  await expect.element(page.getByRole('link', { name: 'b' })).toHaveFocus();
  await rerender(trail('abcdeg'.split('')));
  expect(shown()).toBe('adeg');
});

test('long names stay inside a narrow page', async () => {
  await renderThemed(trail(['x'.repeat(90), 'y'.repeat(90)], { style: { width: 280 } }));
  expect(page.getByRole('navigation').element().scrollWidth).toBe(280);
});
