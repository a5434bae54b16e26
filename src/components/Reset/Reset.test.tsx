import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Reset } from './Reset.tsx';

conformance('Reset', (props) => (
  <Reset {...props}>
    <button />
  </Reset>
));

test("clears a button's look and keeps its focus ring", async () => {
  await renderThemed(
    <Reset>
      <button>Bare</button>
    </Reset>,
  );
  await userEvent.tab();
  expect(styleOf(page.getByRole('button'))).toMatchObject({
    padding: '0px',
    borderWidth: '0px',
    fontSize: '16px',
    outlineStyle: 'auto',
  });
});
