import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { emulateMedia, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Button } from '../Button/Button.tsx';
import * as Collapsible from './Collapsible.tsx';

conformance('Collapsible.Root', (props) => <Collapsible.Root {...props} />, { asChild: <section /> });
conformance('Collapsible.Trigger', (props) => (
  <Collapsible.Root>
    <Collapsible.Trigger {...props}>More</Collapsible.Trigger>
  </Collapsible.Root>
));
conformance(
  'Collapsible.Content',
  (props) => (
    <Collapsible.Root open>
      <Collapsible.Content {...props} />
    </Collapsible.Root>
  ),
  { asChild: <section /> },
);

test.for(['no-preference', 'reduce'])('opens and closes by keyboard (motion: %s)', async (motion) => {
  await emulateMedia({ 'prefers-reduced-motion': motion });
  await renderThemed(
    <Collapsible.Root>
      <Collapsible.Trigger>
        <Button>More</Button>
      </Collapsible.Trigger>
      <Collapsible.Content>details</Collapsible.Content>
    </Collapsible.Root>,
  );
  await userEvent.tab();
  await userEvent.keyboard('{Enter}');
  await expect.element(page.getByRole('button', { expanded: true })).toHaveFocus();
  await expect.poll(() => styleOf(page.getByText('details')).overflow).toBe('visible');
  await userEvent.keyboard(' ');
  await expect.element(page.getByText('details')).not.toBeInTheDocument();
});
