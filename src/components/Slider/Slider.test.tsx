import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { scrollByTouch, tap, touch } from '../../../tests/helpers/menus.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import * as Form from '../Form/Form.tsx';
import { Slider } from './Slider.tsx';

conformance('Slider', (props) => <Slider name="level" {...props} />);

const entries = () => ([...new FormData(document.forms[0])] as string[][]).join(' ');

test('names a range and its thumbs, and submits both ends', async () => {
  await renderThemed(
    <Form.Root>
      <Slider name="age" defaultValue={[1, 2]} />
      <Form.Field name="price">
        <Form.Label>Price</Form.Label>
        <Slider
          defaultValue={[20, 80]}
          thumbLabels={['From', 'To']}
          getValueLabel={(value) => `${value} euros`}
        />
      </Form.Field>
    </Form.Root>,
  );
  const to = page.getByRole('group', { name: 'Price' }).getByRole('slider', { name: 'To' });
  await userEvent.type(to, '{ArrowRight}');
  await expect.element(to).toHaveAttribute('aria-valuetext', '81 euros');
  await expect.element(page.getByRole('slider', { name: 'Minimum' })).toBeVisible();
  expect(entries()).toBe('age[],1 age[],2 price,20 price,81');
});

test.each([
  ['ltr', 25, 26],
  ['rtl', 75, 74],
] as const)('follows and commits a press beside the track, then a key, %s', async (dir, pressed, stepped) => {
  const onValueCommit = vi.fn();
  await renderThemed(
    <Slider data-testid="root" m="6" style={{ width: 400 }} onValueCommit={onValueCommit} />,
    { dir },
  );
  await page.getByTestId('root').click({ position: { x: 100, y: -6 } });
  await userEvent.keyboard('{ArrowRight}');
  expect(onValueCommit.mock.calls).toEqual([[[pressed]], [[stepped]]]);
});

test('stays still in a disabled fieldset', async () => {
  await renderThemed(
    <fieldset disabled>
      <Slider />
    </fieldset>,
  );
  await userEvent.keyboard('{Tab}{End}');
  await expect.element(page.getByRole('slider')).toHaveAttribute('aria-valuenow', '0');
});

test('submits what it shows when the scale shrinks under its value', async () => {
  const ui = (max) => (
    <form>
      <Slider name="level" defaultValue={[80]} max={max} />
    </form>
  );
  const { rerender } = await renderThemed(ui(100));
  await rerender(ui(50));
  await expect.element(page.getByRole('slider')).toHaveAttribute('aria-valuenow', '50');
  expect(entries()).toBe('level,50');
});

test.each([
  [{ defaultValue: 40 as never }, 'level,41', 'such as [50]'],
  [{ defaultValue: [NaN] }, 'level,1', 'such as [50]'],
  [{ min: 10, max: 5 }, 'level,1', 'min below its max'],
  [{ step: 0 }, 'level,1', 'step above 0'],
  [{ defaultValue: [] }, 'level,1', 'such as [50]'],
  [{ step: Infinity }, 'level,1', 'step above 0'],
  [{ min: '1' as never, max: '9' as never, defaultValue: [4] }, 'level,5', 'Pass numbers'],
])('warns of %j and still works', async (props, submitted, remedy) => {
  await renderThemed(
    <form>
      <Slider name="level" {...props} />
    </form>,
  );
  await userEvent.keyboard('{Tab}{ArrowUp}');
  expect(entries()).toBe(submitted);
  expect(takeWarnings()).toEqual([expect.stringContaining(remedy)]);
});

describe('on a long page', () => {
  async function mount() {
    const [onValueChange, onValueCommit] = [vi.fn(), vi.fn()];
    await renderThemed(
      <div style={{ height: 3000, paddingTop: 200 }}>
        <Slider
          data-testid="root"
          defaultValue={[50]}
          style={{ width: 400 }}
          {...{ onValueChange, onValueCommit }}
        />
      </div>,
    );
    scrollTo(0, 0);
    const { x, y } = page.getByTestId('root').element().getBoundingClientRect();
    return { onValueChange, onValueCommit, at: (along: number) => ({ x: x + along, y: y + 4 }) };
  }

  test('a tap and a drag set the value', async () => {
    const { at, onValueCommit } = await mount();
    await tap(at(100));
    await expect.poll(() => onValueCommit.mock.calls).toEqual([[[25]]]);
    await touch('Start', at(300));
    for (const along of [330, 360, 400]) await touch('Move', at(along));
    await expect.element(page.getByRole('slider')).toHaveAttribute('aria-valuenow', '100');
    await touch('End');
    await expect.poll(() => onValueCommit.mock.calls).toEqual([[[25]], [[100]]]);
  });

  test.for([100, 203])('a swipe up at %ipx scrolls, and the value stays', async (along) => {
    const { at, onValueChange, onValueCommit } = await mount();
    await scrollByTouch(at(along));
    expect([onValueChange.mock.calls, onValueCommit.mock.calls]).toEqual([[], []]);
  });

  test.for(['right', 'middle'] as const)('the %s button leaves the value', async (button) => {
    const { onValueChange } = await mount();
    await page.getByTestId('root').click({ button, position: { x: 100, y: 4 } });
    expect(onValueChange).not.toHaveBeenCalled();
  });
});
