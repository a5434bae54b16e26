import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Label } from './Label.tsx';

conformance('Label', (props) => <Label {...props} />, {
  asChild: <span />,
});

test('names and focuses its control, and a double click selects no text', async () => {
  await renderThemed(
    <>
      <Label htmlFor="agree">Agree</Label>
      <input id="agree" type="checkbox" />
    </>,
  );
  await page.getByText('Agree').dblClick();
  await expect.element(page.getByRole('checkbox', { name: 'Agree' })).toHaveFocus();
  expect(String(getSelection())).toBe('');
});

test('focuses the chosen item of a group, which the browser does not', async () => {
  await renderThemed(
    <>
      <Label htmlFor="plan">Plan</Label>
      <div id="plan" role="radiogroup">
        <input type="radio" name="plan" />
        <input type="radio" name="plan" defaultChecked />
      </div>
    </>,
  );
  await page.getByText('Plan').click();
  await expect.element(page.getByRole('radio').last()).toHaveFocus();
});
