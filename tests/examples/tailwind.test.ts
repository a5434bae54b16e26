import { plumDark, sageDark, teal } from '@radix-ui/colors';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { css, example, rgb, rulesOf } from './harness.ts';

const app = example('tailwind');

test('utilities override components and their props', async () => {
  const button = (await app.open()).getByRole('button', { name: 'Overridden' });
  const values = await Promise.all(
    ['background-color', 'padding-left', 'border-radius', 'margin-top'].map((name) => css(button, name)),
  );
  expect(values).toEqual(['rgb(0, 0, 0)', '40px', '0px', '0px']);
});

test('colour classes follow the nearest Theme', async () => {
  const page = await app.open();
  expect(await css(page.getByText('Outer tint'), 'background-color')).toBe(rgb(teal.teal3));
  expect(await css(page.getByText('Inner tint'), 'background-color')).toBe(rgb(plumDark.plum3));
  expect(await css(page.getByText('Inner panel'), 'background-color')).toBe(rgb(sageDark.sage2));
});

test('preflight changes no pixel of a component', async () => {
  const page = await app.open();
  const picture = () => page.locator('#components').screenshot({ animations: 'disabled' });
  const withTailwind = await picture();
  await page.addStyleTag({
    content: readFileSync(`${app.folder}/node_modules/dozen-ui/dist/styles.css`, 'utf8'),
  });
  await page.locator('link[rel=stylesheet]').evaluate((link) => link.remove());
  expect(withTailwind.equals(await picture())).toBe(true);
});

test('the plugin leaves out the components that the app does not use', async () => {
  const rules = await rulesOf(await app.open());
  expect(rules).toContain('--dz-Button-');
  expect(rules).not.toContain('--dz-Slider-');
});
