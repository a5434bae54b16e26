import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { EmptyState } from './EmptyState.tsx';

conformance('EmptyState', (props) => <EmptyState title="Nothing" description="Yet" {...props} />);

test('has a heading of the given level, and wraps a long word', async () => {
  await renderThemed(
    <EmptyState data-testid="empty" style={{ width: 200 }} icon="?" title={'x'.repeat(80)} titleAs="h3">
      <button>Create</button>
    </EmptyState>,
  );
  await expect.element(page.getByRole('heading', { level: 3 })).toBeVisible();
  await expect.element(page.getByRole('button', { name: 'Create' })).toBeVisible();
  expect(page.getByTestId('empty').element().scrollWidth).toBe(200);
});
