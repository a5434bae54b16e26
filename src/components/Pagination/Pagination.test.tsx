import { Link, MemoryRouter, useSearchParams } from 'react-router';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { Pagination } from './Pagination.tsx';

const button = (name) => page.getByRole('button', { name, exact: true });
const current = () => document.querySelector('[aria-current=page]')?.textContent;
const nav = () => page.getByRole('navigation').element();

conformance('Pagination', (props) => <Pagination count={20} {...props} />);

test('the keyboard turns pages, and keeps its place at the end', async () => {
  const onPageChange = vi.fn();
  await renderThemed(<Pagination count={20} defaultPage={17} onPageChange={onPageChange} />);
  await button('Page 18').click();
  await expect.element(button('Page 18')).toHaveFocus();
  button('Next page').element().focus();
  await userEvent.keyboard('{Enter}{Enter}{Enter}');
  expect(onPageChange.mock.calls).toEqual([[18], [19], [20]]);
  await expect.element(button('Next page')).toHaveFocus();
  await expect.element(button('Next page')).toBeDisabled();
});

test.for([1024, 320])('it has one width on every page, and fits %ipx', async (width) => {
  await page.viewport(width, 600);
  const { rerender } = await renderThemed(null);
  const widths = new Set();
  for (const number of [1, 4, 5, 99, 1000, 4997, 5000]) {
    await rerender(<Pagination count={5000} page={number} />);
    widths.add(nav().getBoundingClientRect().width);
    expect(document.documentElement.scrollWidth).toBe(width);
    expect(nav().scrollWidth).toBe(nav().clientWidth);
  }
  expect(widths.size).toBe(1);
});

test.for([undefined, 0, NaN])('a count of %s keeps the page until the real one arrives', async (count) => {
  const onPageChange = vi.fn();
  const { rerender } = await renderThemed(
    <Pagination count={count} defaultPage={7} onPageChange={onPageChange} />,
  );
  expect(current()).toBe('7');
  await rerender(<Pagination count={9} defaultPage={7} onPageChange={onPageChange} />);
  expect(current()).toBe('7');
  await rerender(<Pagination count={3} defaultPage={7} onPageChange={onPageChange} />);
  expect(current()).toBe('3');
  expect(onPageChange).not.toHaveBeenCalled();
});

test('bad numbers give the first page, and a warning for the count', async () => {
  await renderThemed(<Pagination count={-2} page={NaN} />);
  expect(current()).toBe('1');
  expect(takeWarnings().join()).toContain('count of -2');
});

test('href makes links, and none leads past an end', async () => {
  await renderThemed(<Pagination count={2} page={1} href="?page={page}" />);
  const links = page.getByRole('link').elements();
  expect(links.map((link) => link.getAttribute('href'))).toEqual([
    '?page=1',
    '?page=1',
    '?page=2',
    '?page=2',
  ]);
  await expect.element(page.getByRole('link', { name: 'Previous page' })).toBeDisabled();
});

test('renderLink takes the links of a router', async () => {
  function Routed() {
    const [params] = useSearchParams();
    return (
      <Pagination
        count={5}
        page={Number(params.get('p'))}
        renderLink={(number) => <Link to={`?p=${number}`} />}
      />
    );
  }
  await renderThemed(
    <MemoryRouter>
      <Routed />
    </MemoryRouter>,
  );
  await page.getByRole('link', { name: 'Page 3' }).click();
  await expect.poll(current).toBe('3');
});

test('it follows the digits and the direction of the locale', async () => {
  await renderThemed(<Pagination count={3} page={2} />, { locale: 'ar-EG', dir: 'rtl' });
  expect(current()).toBe('٢');
  expect(getComputedStyle(nav().querySelector('svg')).scale).toBe('-1 1');
});
