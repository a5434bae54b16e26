import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Button } from '../Button/Button.tsx';
import { boxOf, focused, gone, shown, text } from '../../../tests/helpers/overlays.tsx';
import * as Popover from './Popover.tsx';

const ui = ({ root, trigger, anchor, content, title, description, close }: any = {}) => (
  <div style={{ padding: '100px 400px' }}>
    <input aria-label="Elsewhere" />
    <Popover.Root defaultOpen {...root}>
      <Popover.Trigger {...trigger}>
        <Button>Comment</Button>
      </Popover.Trigger>
      {anchor && <Popover.Anchor {...anchor}>Anchor</Popover.Anchor>}
      <Popover.Content {...content}>
        {content?.children ?? (
          <>
            <Popover.Title {...title}>New comment</Popover.Title>
            <Popover.Description {...description}>Your team sees it.</Popover.Description>
            <input aria-label="Text" />
            <Popover.Close {...close}>
              <Button>Send</Button>
            </Popover.Close>
          </>
        )}
      </Popover.Content>
    </Popover.Root>
  </div>
);

const PANEL = '[role=dialog]';

conformance('Popover.Trigger', (trigger) => ui({ trigger }));
conformance('Popover.Anchor', (anchor) => ui({ anchor }));
conformance('Popover.Content', (content) => ui({ content }), {
  asChild: <section />,
});
conformance('Popover.Title', (title) => ui({ title }));
conformance('Popover.Description', (description) => ui({ description }));
conformance('Popover.Close', (close) => ui({ close }));

test.for([
  ['ltr', 'left'],
  ['rtl', 'right'],
] as const)('opens by keyboard under the start of its trigger, %s', async ([dir, edge]) => {
  await renderThemed(ui({ root: { defaultOpen: false } }), { dir });
  text('Comment').element().focus();
  await userEvent.keyboard('{Enter}');
  const panel = await shown(PANEL);
  expect(panel).toHaveAccessibleName('New comment');
  expect(boxOf(panel)[edge]).toBeCloseTo(boxOf(text('Comment'))[edge], -0.3);
  expect(boxOf(panel).top).toBeCloseTo(boxOf(text('Comment')).bottom + 8, -0.3);
  expect(styleOf(panel).padding).toBe('16px');
  await focused(page.getByLabelText('Text'));
  await userEvent.keyboard('{Tab}{Enter}');
  await focused(text('Comment'));
  await userEvent.keyboard(' ');
  await focused(page.getByLabelText('Text'));
  await userEvent.keyboard('{Escape}');
  await focused(text('Comment'));
});

test('a click elsewhere closes it and keeps the focus', async () => {
  await renderThemed(ui());
  await shown(PANEL);
  await page.getByLabelText('Elsewhere').click();
  await gone(PANEL);
  await focused(page.getByLabelText('Elsewhere'));
});

test('sits against an Anchor, and is at least as wide', async () => {
  await renderThemed(ui({ anchor: { style: { width: 400, marginTop: 90 } } }));
  const panel = await shown(PANEL);
  await expect.poll(() => boxOf(panel).top).toBeCloseTo(boxOf(text('Anchor')).bottom + 8, -0.3);
  expect(boxOf(panel).width).toBe(400);
});
