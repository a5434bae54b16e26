import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Switch } from './Switch.tsx';

conformance('Switch', (props) => <Switch {...props} />);

test.each([
  ['ltr', 7.5],
  ['rtl', -7.5],
] as const)('Enter moves the thumb to the end of the line, %s', async (dir, shift) => {
  await renderThemed(<Switch />, { dir });
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.poll(() => parseFloat(styleOf(page.getByRole('switch'), '::after').translate)).toBe(shift);
});
