import { createPortal } from 'react-dom';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { translatePage } from './translator.ts';

const translated = () =>
  [...document.querySelectorAll('font > font')].map((font) => font.textContent).filter((text) => text.trim());

test('text is replaced now and as it appears, in portals too, unless it opts out', async () => {
  await render(<p>Now</p>);
  translatePage();
  await render(
    <p translate="no">
      Brand <i translate="yes">Later</i>
      {createPortal(<b>Portal</b>, document.body)}
    </p>,
  );
  expect(translated()).toEqual(['Now', 'Later', 'Portal']);
});

test('text with a sibling goes stale, as under a real translator, and an only child does not', async () => {
  const ui = (count: number) => (
    <>
      <p>{count} stale</p>
      <p>{`${count} fresh`}</p>
    </>
  );
  translatePage();
  const { rerender } = await render(ui(1));
  await rerender(ui(2));
  await expect.element(page.getByText('2 fresh')).toBeVisible();
  expect(translated()).toEqual(['1', ' stale', '2 fresh']);
});
