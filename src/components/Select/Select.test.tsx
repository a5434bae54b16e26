import { renderToString } from 'react-dom/server';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { colorIn, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { expectDocumentedDefaults } from '../../../tests/helpers/defaults.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Button } from '../Button/Button.tsx';
import * as Select from './Select.tsx';

function Fruit({ trigger = {}, content = {}, ...props }: any) {
  return (
    <Select.Root {...props}>
      <Select.Trigger aria-label="Fruit" placeholder="Pick one" {...trigger} />
      <Select.Content {...content}>
        <Select.Group>
          <Select.Label>Sweet</Select.Label>
          <Select.Item value="a">Apple</Select.Item>
          <Select.Item value="b" disabled>
            Banana
          </Select.Item>
          <Select.Item value="c">Cherry</Select.Item>
        </Select.Group>
        <Select.Separator />
        <Select.Item value="l">Lemon</Select.Item>
      </Select.Content>
    </Select.Root>
  );
}

const inList = (part) => (
  <Select.Root defaultOpen>
    <Select.Trigger />
    <Select.Content>
      <Select.Group>{part}</Select.Group>
    </Select.Content>
  </Select.Root>
);

// The Root has no element, so its size shows on the trigger.
test('Select.Root has its documented defaults', () =>
  expectDocumentedDefaults('Select.Root', ({ className, ...root }: any) => (
    <Fruit {...root} trigger={{ className }} />
  )));

conformance('Select.Trigger', (props) => <Fruit defaultValue="a" name="fruit" trigger={props} />);
conformance('Select.Content', (props) => <Fruit defaultOpen content={props} />);
conformance('Select.Item', (props) => inList(<Select.Item value="a" {...props} />));
conformance('Select.Group', (props) => inList(<Select.Group {...props} />));
conformance('Select.Label', (props) => inList(<Select.Label {...props} />));
conformance('Select.Separator', (props) => inList(<Select.Separator {...props} />));

const trigger = page.getByRole('combobox', { includeHidden: true });
const list = page.getByRole('listbox');
const option = (name) => page.getByRole('option', { name });
const form = () => document.querySelector('form');
const entries = () => [...new FormData(form())];
const box = (locator) => locator.element().getBoundingClientRect();

async function choose(name) {
  await trigger.click();
  await option(name).click();
  await expect.element(trigger).toHaveFocus();
}

test.each(['ltr', 'rtl'])('works by keyboard, %s', async (dir) => {
  const onValueChange = vi.fn();
  await renderThemed(<Fruit defaultValue="a" onValueChange={onValueChange} />, { dir });
  await userEvent.keyboard('{Tab}{ArrowDown}');
  await expect.element(option('Apple')).toHaveFocus();
  await expect.element(list).toHaveAccessibleName('Fruit');
  await expect.element(page.getByRole('group')).toHaveAccessibleName('Sweet');
  const tick = option('Apple').element().querySelector('svg').getBoundingClientRect();
  expect(tick.x < box(list).x + box(list).width / 2).toBe(dir === 'ltr');
  for (const [keys, name] of [
    ['{ArrowDown}', 'Cherry'],
    ['{End}', 'Lemon'],
    ['{Home}', 'Apple'],
    ['c', 'Cherry'],
  ]) {
    await userEvent.keyboard(keys);
    await expect.element(option(name)).toHaveFocus();
  }
  await userEvent.keyboard('{Enter}');
  await expect.element(trigger).toHaveFocus();
  await expect.element(trigger).toHaveTextContent('Cherry');
  await userEvent.keyboard('l');
  await expect.element(trigger).toHaveTextContent('Lemon');
  expect(onValueChange.mock.calls).toEqual([['c'], ['l']]);
});

test('Tab closes the list and moves on, and Escape returns to the trigger', async () => {
  await renderThemed(
    <>
      <Fruit />
      <button>Next</button>
    </>,
  );
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.element(option('Apple')).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  await expect.element(trigger).toHaveFocus();
  await userEvent.keyboard('{Enter}');
  await expect.element(option('Apple')).toHaveFocus();
  await userEvent.keyboard('{Tab}');
  await expect.element(page.getByRole('button', { name: 'Next' })).toHaveFocus();
  await expect.element(list).not.toBeInTheDocument();
  await expect.element(trigger).toHaveTextContent('Pick one');
});

test('only a mouse that has moved over an item takes its highlight away', async () => {
  await renderThemed(<Fruit defaultOpen />);
  await expect.element(option('Apple')).toHaveFocus();
  const fire = (type) =>
    option('Apple')
      .element()
      .dispatchEvent(
        new PointerEvent(type, { bubbles: true, pointerType: 'mouse', relatedTarget: list.element() }),
      );
  fire('pointerout');
  expect(document.activeElement).toBe(option('Apple').element());
  fire('pointermove');
  fire('pointerout');
  expect(document.activeElement).toBe(list.element());
});

test('follows a controlled value, and null clears it', async () => {
  const onValueChange = vi.fn();
  const { rerender } = await renderThemed(<Fruit value="a" onValueChange={onValueChange} />);
  await expect.element(trigger).toHaveTextContent('Apple');
  await rerender(<Fruit value="l" onValueChange={onValueChange} />);
  await choose('Cherry');
  await expect.element(trigger).toHaveTextContent('Lemon');
  await rerender(<Fruit value={null} onValueChange={onValueChange} />);
  await expect.element(trigger).toHaveTextContent('Pick one');
  expect(onValueChange.mock.calls).toEqual([['c']]);
});

test('keeps a value whose item arrives later', async () => {
  const onValueChange = vi.fn();
  const ui = (items) => (
    <form>
      <Select.Root name="fruit" value="a" onValueChange={onValueChange}>
        <Select.Trigger />
        <Select.Content>{items}</Select.Content>
      </Select.Root>
    </form>
  );
  const { rerender } = await renderThemed(ui(null));
  await rerender(ui(<Select.Item value="a">Apple</Select.Item>));
  await expect.element(trigger).toHaveTextContent('Apple');
  expect(onValueChange).not.toHaveBeenCalled();
});

test('the server sends the chosen text and the value', () => {
  const html = document.createElement('form');
  html.innerHTML = renderToString(<Fruit name="fruit" defaultValue="c" />);
  expect(html.textContent).toBe('Cherry');
  expect([...new FormData(html)]).toEqual([['fruit', 'c']]);
});

test('an unused Select adds nothing to the body and renders only the chosen item', async () => {
  const Text = vi.fn(({ children }) => children);
  const before = document.body.children.length;
  await renderThemed(
    <Select.Root defaultValue="a">
      <Select.Trigger />
      <Select.Content>
        <Select.Item value="a">Apple</Select.Item>
        <Select.Item value="c">
          <Text>Cherry</Text>
        </Select.Item>
      </Select.Content>
    </Select.Root>,
  );
  await expect.element(trigger).toHaveTextContent('Apple');
  expect(Text).not.toHaveBeenCalled();
  expect(document.body.children.length).toBe(before + 1);
  await userEvent.keyboard('{Tab}c');
  await expect.element(trigger).toHaveTextContent('Cherry');
});

describe('in a form', () => {
  test('submits, reports a change, and resets to the latest default', async () => {
    const onChange = vi.fn();
    const ui = (defaultValue, onReset?) => (
      <form onChange={onChange} onReset={onReset}>
        <Fruit name="fruit" defaultValue={defaultValue} />
      </form>
    );
    const { rerender } = await renderThemed(ui('a', (event) => event.preventDefault()));
    await choose('Cherry');
    form().reset();
    await rerender(ui('l'));
    expect(entries()).toEqual([['fruit', 'c']]);
    expect(onChange).toHaveBeenCalledOnce();
    form().reset();
    await expect.element(trigger).toHaveTextContent('Lemon');
    expect(entries()).toEqual([['fruit', 'l']]);
  });

  test('joins a form by id', async () => {
    await renderThemed(
      <>
        <form id="order" />
        <Fruit name="fruit" form="order" />
      </>,
    );
    await choose('Cherry');
    expect(entries()).toEqual([['fruit', 'c']]);
    form().reset();
    await expect.element(trigger).toHaveTextContent('Pick one');
  });

  test('required blocks the submit and focuses the trigger', async () => {
    await renderThemed(
      <form>
        <Fruit name="fruit" required />
      </form>,
    );
    expect(form().reportValidity()).toBe(false);
    await expect.element(trigger).toHaveFocus();
    await choose('Apple');
    expect(form().checkValidity()).toBe(true);
  });

  test('read-only keeps its value and focus, and disabled is left out', async () => {
    const { rerender } = await renderThemed(
      <form>
        <Fruit name="fruit" defaultValue="a" readOnly />
      </form>,
    );
    await trigger.click();
    await userEvent.keyboard('{ArrowDown}c');
    await expect.element(trigger).toHaveFocus();
    expect(list.query()).toBeNull();
    expect(entries()).toEqual([['fruit', 'a']]);
    await rerender(
      <form>
        <Fruit name="fruit" defaultValue="a" disabled />
      </form>,
    );
    expect(entries()).toEqual([]);
    await rerender(
      <fieldset disabled>
        <Fruit />
      </fieldset>,
    );
    await trigger.click({ force: true });
    expect(list.query()).toBeNull();
  });

  test.each([
    ['C', 'c'],
    ['lemon', 'l'],
    ['Banana', 'a'],
    ['Kiwi', 'a'],
  ])('autofill with %s gives %s', async (text, value) => {
    await renderThemed(
      <form>
        <Fruit name="fruit" defaultValue="a" autoComplete="country" />
      </form>,
    );
    const input = form().elements.fruit;
    Reflect.set(HTMLInputElement.prototype, 'value', text, input);
    input.dispatchEvent(new Event('input', { bubbles: true }));
    await expect.poll(entries).toEqual([['fruit', value]]);
  });

  test('works with react-hook-form', async () => {
    const onSubmit = vi.fn();
    function Order() {
      const { control, handleSubmit } = useForm({ defaultValues: { fruit: '' }, mode: 'onBlur' });
      return (
        <form onSubmit={handleSubmit((data) => onSubmit(data))}>
          <Controller
            name="fruit"
            control={control}
            rules={{ required: true }}
            render={({ field: { ref, onBlur, onChange, ...field }, fieldState }) => (
              <Fruit
                {...field}
                onValueChange={onChange}
                trigger={{ ref, onBlur, 'aria-invalid': fieldState.invalid }}
              />
            )}
          />
          <button>Send</button>
        </form>
      );
    }
    await renderThemed(<Order />);
    await userEvent.keyboard('{Tab}{Enter}');
    await expect.element(option('Apple')).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    await expect.element(trigger).toHaveFocus();
    expect(trigger.element().ariaInvalid).toBe('false');
    await page.getByRole('button').click();
    await expect.element(trigger).toHaveAttribute('aria-invalid', 'true');
    await expect.element(trigger).toHaveFocus();
    expect(styleOf(trigger).boxShadow).toContain(colorIn(form(), 'var(--red-border)'));
    await choose('Cherry');
    await page.getByRole('button').click();
    await expect.poll(() => onSubmit.mock.calls).toEqual([[{ fruit: 'c' }]]);
  });
});

test.each([
  ['1', { height: 24, padding: '8px', gap: '4px', ghost: 24, row: 24, text: '12px' }],
  ['2', { height: 32, padding: '12px', gap: '6px', ghost: 28, row: 32, text: '14px' }],
  ['3', { height: 40, padding: '16px', gap: '8px', ghost: 36, row: 32, text: '16px' }],
])('size %s lines up with Button, and sizes the list', async (size, expected) => {
  const responsive = { initial: '1', sm: size };
  const { rerender } = await renderThemed(
    <>
      <Fruit size={responsive} />
      <Button size={size}>Go</Button>
    </>,
  );
  const { top, height } = box(page.getByRole('button'));
  expect(box(trigger)).toMatchObject({ top, height });
  const { paddingLeft: padding, columnGap: gap } = styleOf(trigger);
  await rerender(<Fruit key="ghost" size={responsive} trigger={{ variant: 'ghost' }} defaultOpen />);
  await expect.element(option('Apple')).toBeVisible();
  const [row, text] = [box(option('Apple')).height, styleOf(option('Apple')).fontSize];
  expect({ height, padding, gap, ghost: box(trigger).height, row, text }).toEqual(expected);
});

test('the chosen item opens over the value, in the colour of the list', async () => {
  await renderThemed(
    <div style={{ padding: 200 }}>
      <Fruit defaultValue="c" content={{ color: 'crimson' }} />
    </div>,
  );
  await trigger.click();
  await expect.element(option('Cherry')).toHaveFocus();
  const [value, text] = [trigger, option('Cherry')].map((each) =>
    [...each.element().querySelectorAll('span')].at(-1).getBoundingClientRect(),
  );
  expect(Math.hypot(value.x - text.x, value.y - text.y)).toBeLessThan(1);
  expect(styleOf(option('Cherry')).backgroundColor).toBe(
    colorIn(list.element(), 'color-mix(in srgb, var(--crimson-solid) 100%, red)'),
  );
});

test('values that are numbers are submitted and filled in', async () => {
  await renderThemed(
    <form>
      <Select.Root name="month" autoComplete="bday-month" defaultValue={1 as never}>
        <Select.Trigger aria-label="Month" />
        <Select.Content>
          <Select.Item value={1 as never}>January</Select.Item>
          <Select.Item value={2 as never}>February</Select.Item>
        </Select.Content>
      </Select.Root>
    </form>,
  );
  expect(new FormData(document.forms[0]).get('month')).toBe('1');
  const input = document.querySelector('input');
  Reflect.set(HTMLInputElement.prototype, 'value', '2', input);
  input.dispatchEvent(new Event('input', { bubbles: true }));
  await expect.element(page.getByRole('combobox')).toHaveTextContent('February');
});
