import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Button } from '../Button/Button.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { Spinner } from './Spinner.tsx';

conformance('Spinner', (props) => <Spinner {...props} />);

test('holds the space of its children, which cannot be reached meanwhile', async () => {
  const ui = (loading: boolean) => (
    <Flex display="inline-flex" data-testid="row">
      <Spinner loading={loading} aria-label="Saving">
        <Button>Save</Button>
      </Spinner>
    </Flex>
  );
  const { rerender } = await renderThemed(ui(false));
  const { width, height } = styleOf(page.getByTestId('row'));
  await rerender(ui(true));
  expect(styleOf(page.getByTestId('row'))).toMatchObject({ width, height });
  await expect.element(page.getByRole('status', { name: 'Saving' })).toBeVisible();
  await userEvent.tab();
  expect(document.activeElement?.localName).not.toBe('button');
});
