import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { colorIn, emulateMedia, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Button } from '../Button/Button.tsx';
import { toggle } from './Toggle.css.ts';
import { Toggle } from './Toggle.tsx';

conformance('Toggle', (props) => <Toggle {...props} />, {
  asChild: <span />,
});

const button = (name: string) => page.getByRole('button', { name }).element();

test('turns on and off by keyboard without submitting its form', async () => {
  const onPressedChange = vi.fn();
  const onSubmit = vi.fn((event) => event.preventDefault());
  await renderThemed(
    <form onSubmit={onSubmit}>
      <Toggle onPressedChange={onPressedChange}>Pin</Toggle>
    </form>,
  );
  await userEvent.keyboard('{Tab} {Enter}');
  expect(onPressedChange.mock.calls).toEqual([[true], [false]]);
  expect(onSubmit).not.toHaveBeenCalled();
});

test.each(['1', '2', '3', '4'] as const)(
  'has the box of a Button at size %s, and is square with an icon',
  async (size) => {
    await renderThemed(
      <>
        <Button size={size} aria-label="button">
          Pin
        </Button>
        <Toggle size={size} aria-label="text" variant="ghost">
          Pin
        </Toggle>
        <Toggle size={size} aria-label="icon">
          <Icon name="bell" />
        </Toggle>
      </>,
    );
    const { clientWidth, clientHeight } = button('button');
    expect([button('text').clientWidth, button('text').clientHeight]).toEqual([clientWidth, clientHeight]);
    expect([button('icon').clientWidth, button('icon').clientHeight]).toEqual([clientHeight, clientHeight]);
  },
);

test.each(valuesOf(toggle, 'variant'))('%s gains the 3:1 accent edge when pressed', async (variant) => {
  await renderThemed(
    <>
      <Toggle variant={variant}>Off</Toggle>
      <Toggle variant={variant} pressed>
        On
      </Toggle>
    </>,
    { accentColor: 'yellow' },
  );
  const edge = colorIn(button('On'), 'var(--accent-focus)');
  expect(styleOf(button('On')).boxShadow).toContain(edge);
  expect(styleOf(button('Off')).boxShadow).not.toContain(edge);
});

test('shows that it is pressed in forced colours', async () => {
  await emulateMedia({ 'forced-colors': 'active' });
  await renderThemed(<Toggle pressed>On</Toggle>);
  expect(styleOf(button('On')).backgroundColor).toBe(colorIn(button('On'), 'Highlight'));
});
