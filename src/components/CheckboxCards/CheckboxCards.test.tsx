import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import * as CheckboxCards from './CheckboxCards.tsx';

conformance('CheckboxCards.Root', (props) => <CheckboxCards.Root {...props} />, {
  asChild: <section />,
});
conformance('CheckboxCards.Item', ({ children = 'One', ...props }) => (
  <CheckboxCards.Root>
    <CheckboxCards.Item value="a" {...props}>
      {children}
    </CheckboxCards.Item>
  </CheckboxCards.Root>
));

test.each([
  ['ltr', 268],
  ['rtl', 16],
] as const)('puts the checkbox at the end of the card, %s', async (dir, offset) => {
  await renderThemed(
    <CheckboxCards.Root style={{ width: 300 }}>
      <CheckboxCards.Item value="a">Backups</CheckboxCards.Item>
    </CheckboxCards.Root>,
    { dir },
  );
  expect((page.getByRole('checkbox', { name: 'Backups' }).element() as HTMLElement).offsetLeft).toBe(offset);
});
