import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Button, ButtonGroup, Dialog, DropdownMenu, IconButton, Tooltip } from '../../index.ts';

conformance('ButtonGroup', (props) => <ButtonGroup {...props} />);

const button = (name) => page.getByRole('button', { name, includeHidden: true });
const corners = (name) =>
  [styleOf(button(name)).borderTopLeftRadius, styleOf(button(name)).borderTopRightRadius].map(
    (radius) => radius !== '0px',
  );

test.for(['ltr', 'rtl'])('a split button is one shape, open or closed, in %s', async (dir) => {
  await renderThemed(
    <ButtonGroup size="3" variant="outline">
      <Tooltip content="Now">
        <Button>Send</Button>
      </Tooltip>
      <DropdownMenu.Root>
        <DropdownMenu.Trigger>
          <IconButton aria-label="More" />
        </DropdownMenu.Trigger>
        <DropdownMenu.Content items={[{ label: 'Later' }]} />
      </DropdownMenu.Root>
    </ButtonGroup>,
    { dir },
  );
  await button('More').click();
  await expect.element(page.getByRole('menuitem')).toBeVisible();
  expect([corners('Send'), corners('More')]).toEqual([
    [dir === 'ltr', dir === 'rtl'],
    [dir === 'rtl', dir === 'ltr'],
  ]);
  expect([styleOf(button('Send')).height, styleOf(button('More')).height]).toEqual(['40px', '40px']);
});

test("its props give way to a button's own, and stay out of what a button opens", async () => {
  await renderThemed(
    <ButtonGroup size="1" disabled>
      <Button size="3">Own</Button>
      <Dialog.Root defaultOpen>
        <Dialog.Trigger>
          <Button>Open</Button>
        </Dialog.Trigger>
        <Dialog.Content aria-label="Dialog">
          <Button>Inside</Button>
        </Dialog.Content>
      </Dialog.Root>
    </ButtonGroup>,
  );
  await expect.element(button('Inside')).toBeEnabled();
  await expect.element(button('Open')).toBeDisabled();
  expect(['Own', 'Open', 'Inside'].map((name) => styleOf(button(name)).height)).toEqual([
    '40px',
    '24px',
    '32px',
  ]);
});
