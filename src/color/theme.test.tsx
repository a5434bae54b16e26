import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { Button } from '../components/Button/Button.tsx';
import * as Select from '../components/Select/Select.tsx';
import { colorIn, emulateMedia, styleOf } from '../../tests/helpers/browser.ts';
import { renderThemed } from '../../tests/helpers/render.tsx';
import { Theme } from '../theme/Theme.tsx';
import { createAccent } from './index.ts';

// React keeps a colour's style element for good, so each test has colours of its own.

const find = (text) => page.getByText(text, { exact: true }).element();
const rgb = (color) => colorIn(document.body, color);

function expectShades(element, shades) {
  for (const [key, color] of Object.entries(shades))
    expect(colorIn(element, `var(--accent-${key})`), key).toBe(rgb(color));
}

test('the server’s HTML has the colour before any script runs, and hydrates cleanly', async () => {
  const brand = createAccent('#ff5a1f');
  const onClick = vi.fn();
  const app = (accent) => (
    <Theme accentColor={accent}>
      <Button onClick={onClick}>Save</Button>
    </Theme>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app(brand));
  expect(styleOf(find('Save')).backgroundColor).toBe(rgb(brand.light.solid));
  expectShades(find('Save'), brand.light);

  const onRecoverableError = vi.fn();
  // A server component hands over a copy.
  const root = hydrateRoot(container, app(structuredClone(brand)), { onRecoverableError });
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  await page.getByText('Save').click();
  expect(onClick).toHaveBeenCalledOnce();
  expect(onRecoverableError).not.toHaveBeenCalled();
  expectShades(find('Save'), brand.light);
});

test('nests with other accents, appearances and high contrast', async () => {
  const [outer, inner] = [createAccent('#0a7c66'), createAccent('hotpink')];
  await renderThemed(
    <>
      <p>Outer</p>
      <Button color="red">Stock</Button>
      <Button highContrast>Strong</Button>
      <Theme appearance="dark">
        <p>Dark</p>
        <Theme accentColor={inner}>
          <p>Inner</p>
          <Theme appearance="light">Light again</Theme>
        </Theme>
      </Theme>
    </>,
    { accentColor: outer },
  );
  expectShades(find('Outer'), outer.light);
  expectShades(find('Dark'), outer.dark);
  expectShades(find('Inner'), inner.dark);
  expectShades(find('Light again'), inner.light);
  expect(styleOf(find('Stock')).backgroundColor).toBe(rgb('var(--red-solid)'));
  expect(styleOf(find('Strong')).backgroundColor).toBe(rgb(outer.light[12]));
  expect(colorIn(find('Outer'), 'var(--gray-9)')).toBe(rgb(`var(--${outer.gray}-9)`));
  expect(colorIn(find('Inner'), 'var(--focus-ring)')).toBe(rgb(inner.dark.focus));
});

test('reaches a portal, and follows a change while it is open', async () => {
  const ui = (accent) => (
    <Theme accentColor={accent} appearance="dark">
      <Select.Root defaultOpen>
        <Select.Trigger />
        <Select.Content>
          <Select.Item value="a">Apple</Select.Item>
        </Select.Content>
      </Select.Root>
    </Theme>
  );
  const [first, second] = [createAccent('#6b21a8'), createAccent('#39ff14')];
  const { container, rerender } = await renderThemed(ui(first));
  await expect.element(page.getByRole('option')).toBeVisible();
  expect(container.contains(find('Apple'))).toBe(false);
  expectShades(find('Apple'), first.dark);
  await rerender(ui(second));
  expectShades(find('Apple'), second.dark);
});

test('follows the device under appearance="system"', async () => {
  const brand = createAccent('#b8860b');
  await renderThemed(<p>Text</p>, { accentColor: brand, appearance: 'system' });
  for (const scheme of ['dark', 'light']) {
    await emulateMedia({ 'prefers-color-scheme': scheme });
    expectShades(find('Text'), brand[scheme]);
  }
});

test('Themes with one colour share one style element', async () => {
  const before = new Set(document.querySelectorAll('style'));
  await renderThemed([1, 2, 3].map((key) => <Theme key={key} accentColor={createAccent('#123456')} />));
  const added = [...document.querySelectorAll('style')].filter((style) => !before.has(style));
  expect(added).toHaveLength(1);
});

test('the style element has the nonce on the server', () => {
  const html = renderToString(<Theme nonce="abc" accentColor={createAccent('#0b6e99')} />);
  expect(html).toMatch(/<style nonce="abc">[^<]*--custom-0b6e99-9:#0b6e99/);
});
