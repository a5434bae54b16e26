import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { PICTURE } from '../../../stories/helpers/picture.ts';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Avatar } from './Avatar.tsx';

conformance('Avatar', (props) => <Avatar fallback="MO" {...props} />, {
  asChild: <button />,
});

test('the fallback is in the server HTML when there is no picture', () => {
  expect(renderToString(<Avatar fallback="MO" />)).toContain('>MO<');
});

test('the picture replaces the fallback and its fill, under the same name', async () => {
  const onStatus = vi.fn();
  const ui = (src?: string) => <Avatar src={src} alt="Mira" fallback="MO" onLoadingStatusChange={onStatus} />;
  const image = page.getByRole('img', { name: 'Mira' });
  const { rerender } = await renderThemed(ui());
  await expect.element(image).toHaveTextContent('MO');
  await rerender(ui(PICTURE));
  await expect.element(image).toHaveAttribute('src', PICTURE);
  expect(onStatus).toHaveBeenLastCalledWith('loaded');
  expect(styleOf(image.element().parentElement!).backgroundColor).toBe('rgba(0, 0, 0, 0)');
});

test('a broken picture gives the fallback', async () => {
  await renderThemed(<Avatar src="data:image/png," fallback="MO" />);
  await expect.element(page.getByText('MO')).toBeVisible();
});

test('answers a click without a picture', async () => {
  const onClick = vi.fn();
  await renderThemed(<Avatar fallback="MO" onClick={onClick} />);
  await page.getByText('MO').click();
  expect(onClick).toHaveBeenCalledOnce();
});

test('shows a picture that has only a srcSet', async () => {
  await renderThemed(<Avatar srcSet={`${PICTURE.replaceAll(' ', '%20')} 2x`} alt="Mira" fallback="MO" />);
  await expect.element(page.getByRole('img', { name: 'Mira' })).toHaveAttribute('srcset');
  expect(document.body.textContent).not.toContain('MO');
});

test('a lazy picture is not fetched until it is scrolled to', async () => {
  const src = `/docs/invoices.png?lazy=${Date.now()}`;
  const onStatus = vi.fn();
  await renderThemed(
    <Avatar src={src} loading="lazy" fallback="MO" mt="20000px" onLoadingStatusChange={onStatus} />,
  );
  await expect.element(page.getByText('MO')).toBeVisible();
  expect(performance.getEntriesByName(location.origin + src)).toEqual([]);
  page.getByText('MO').element().scrollIntoView();
  await expect.poll(() => onStatus.mock.calls).toEqual([['loading'], ['loaded']]);
});

test('shows a picture that loaded before hydration', async () => {
  const ui = <Avatar src={PICTURE} alt="Mira" fallback="MO" />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(ui);
  await container.querySelector('img')!.decode();
  const root = hydrateRoot(container, ui);
  await expect.element(page.getByRole('img', { name: 'Mira' })).toHaveAttribute('src');
  root.unmount();
  container.remove();
});
