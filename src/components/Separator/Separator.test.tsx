import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { colorIn, emulateMedia, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Separator } from './Separator.tsx';

conformance('Separator', (props) => <Separator {...props} />);

test('is announced, with its direction, only when it is not decorative', async () => {
  await renderThemed(
    <>
      <Separator />
      <Separator decorative={false} orientation="vertical" />
    </>,
  );
  await expect.element(page.getByRole('separator')).toHaveAttribute('aria-orientation', 'vertical');
});

test('is gray whatever the accent, and shows in forced colours', async () => {
  await renderThemed(<Separator decorative={false} />, { accentColor: 'red' });
  const line = page.getByRole('separator');
  expect(styleOf(line).backgroundColor).toBe(colorIn(line.element(), 'var(--gray-a6)'));
  await emulateMedia({ 'forced-colors': 'active' });
  expect(styleOf(line).backgroundColor).toBe(colorIn(document.body, 'CanvasText'));
});
