import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { colorIn, emulateMedia, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Button } from '../Button/Button.tsx';
import { Skeleton } from './Skeleton.tsx';

conformance('Skeleton', (props) => <Skeleton {...props} />);

test('takes the box of its child and hides it from everyone until it has loaded', async () => {
  const ui = (loading: boolean) => (
    <Skeleton loading={loading}>
      <Button size="3">Save</Button>
    </Skeleton>
  );
  const { rerender } = await renderThemed(ui(true));
  const shape = () => {
    const { width, height, borderRadius } = styleOf(page.getByText('Save'));
    return { width, height, borderRadius };
  };
  const loadingShape = shape();
  expect(styleOf(page.getByText('Save')).color).toBe('rgba(0, 0, 0, 0)');
  expect(page.getByRole('button').query()).toBeNull();
  await userEvent.tab();
  expect(document.activeElement).not.toBe(page.getByText('Save').element());
  await rerender(ui(false));
  await expect.element(page.getByRole('button')).toBeVisible();
  expect(shape()).toEqual(loadingShape);
});

test('covers the fill of its child under reduced motion, without moving', async () => {
  await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
  await renderThemed(
    <Skeleton>
      <Button>Save</Button>
    </Skeleton>,
  );
  const button = page.getByText('Save');
  expect(styleOf(button).animationPlayState).toBe('paused');
  // As a screenshot tool does.
  for (const animation of document.getAnimations()) animation.cancel();
  expect(styleOf(button).backgroundColor).toBe(colorIn(button.element(), 'var(--gray-a4)'));
});

test('wraps a fragment as text', async () => {
  await renderThemed(
    <Skeleton>
      <>one two</>
    </Skeleton>,
  );
  expect(styleOf(page.getByText('one two'))).toMatchObject({ display: 'inline', color: 'rgba(0, 0, 0, 0)' });
});

test.for(['block', 'flex', 'grid'])(
  'text keeps its own box, in its own font, inside a %s',
  async (display) => {
    const ui = (loading: boolean) => (
      <div style={{ display, font: '20px/30px monospace' }}>
        <Skeleton loading={loading}>Loading</Skeleton>
        <span>after</span>
      </div>
    );
    const { rerender } = await renderThemed(ui(true));
    const boxes = () =>
      ['Loading', 'after'].map((text) => {
        const range = document.createRange();
        range.selectNodeContents(page.getByText(text).element());
        return range.getBoundingClientRect().toJSON();
      });
    const whileLoading = boxes();
    await rerender(ui(false));
    expect(boxes()).toEqual(whileLoading);
  },
);
