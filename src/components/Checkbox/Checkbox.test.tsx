import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Checkbox } from './Checkbox.tsx';

conformance('Checkbox', (props) => <Checkbox name="terms" {...props} />);

test('is mixed and unsubmitted while indeterminate, and checked by one click on its label', async () => {
  const onCheckedChange = vi.fn();
  const onClick = vi.fn();
  await renderThemed(
    <form>
      <label>
        <Checkbox name="all" defaultChecked="indeterminate" {...{ onCheckedChange, onClick }} /> All
      </label>
    </form>,
  );
  await expect.element(page.getByRole('checkbox', { name: 'All' })).toBePartiallyChecked();
  expect([...new FormData(document.forms[0])]).toEqual([]);
  await page.getByText('All').click({ position: { x: 30, y: 8 } });
  await userEvent.keyboard('{Enter}');
  expect([...new FormData(document.forms[0])]).toEqual([['all', 'on']]);
  expect(onCheckedChange).toHaveBeenCalledExactlyOnceWith(true);
  expect(onClick).toHaveBeenCalledOnce();
});

test('resets without a name', async () => {
  await renderThemed(
    <form>
      <Checkbox />
    </form>,
  );
  await page.getByRole('checkbox').click();
  document.forms[0]!.reset();
  await expect.element(page.getByRole('checkbox')).not.toBeChecked();
});
