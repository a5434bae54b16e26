import { rmSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { run } from '../../scripts/lib/packed.ts';
import { css, example, rgb } from './harness.ts';

const app = example('vanilla-extract');

test("the app's own styles use the contract, in the brand from its token file", async () => {
  const page = await app.open();
  expect(await css(page.getByText('Spring sale'), 'background-color')).toBe(rgb('#ff5a1f'));
  expect(await css(page.getByText('Spring sale'), 'padding')).toBe('16px');
  expect(await css(page.getByText('Spring sale'), '--gray-9')).not.toBe('');
  expect(await css(page.getByRole('button'), 'background-color')).toBe(rgb('#0b6e99'));
});

test('a misspelt brand colour is a type error', () => {
  const file = `${app.folder}/src/wrong.tsx`;
  writeFileSync(file, `import { Button } from 'dozen-ui';\nexport const wrong = <Button color="ocaen" />;\n`);
  onTestFinished(() => rmSync(file));
  expect(() => run('npx tsc', app.folder)).toThrow(/"ocaen"' is not assignable/);
});

test('the theme is up to date after a build', () => {
  expect(run('npx dozen build --check', app.folder)).toContain('up to date');
});
