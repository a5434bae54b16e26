import { expect, test } from 'vitest';
import { compileTheme } from './build.ts';

const css = async (config) =>
  (await compileTheme({ colors: { brand: '#05c' }, ...config })).files.get('theme.css');

test('a built-in gray or radius is found in any case', async () => {
  expect(await css({ gray: 'Slate', radius: 'FULL' })).toBe(await css({ gray: 'slate', radius: 'full' }));
  expect(await css({ gray: 'Gray' })).toBe(await css({ gray: 'gray' }));
});

test('a no-break space in a font name is a space', async () => {
  expect(await css({ fonts: { body: 'Acme\u00a0Sans,\u202fserif' } })).toContain('"Acme Sans", serif');
});

test('a variable in a font stack stays a variable, and its fallback stays text', async () => {
  expect(await css({ fonts: { body: "var(--a, 'Acme Sans', var(--b)), serif" } })).toContain(
    'var(--a, "Acme Sans", var(--b)), serif',
  );
  expect(await css({ fonts: { body: 'var(--a, x); color: red(), serif' } })).not.toContain('; color');
});
