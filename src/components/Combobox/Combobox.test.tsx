import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { colorIn, devtools, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { Button } from '../Button/Button.tsx';
import { Combobox } from './Combobox.tsx';

const cities = [
  { value: 'paris-fr', label: 'Paris', group: 'Europe' },
  { value: 'sao', label: 'São Paulo', group: 'Americas' },
  { value: 'zrh', label: 'Zürich', group: 'Europe', disabled: true },
  { value: 'paris-tx', label: 'Paris', group: 'Americas' },
  { value: 'ber', label: 'Berlin', group: 'Europe' },
];

const City = (props) => <Combobox aria-label="City" items={cities} {...props} />;
const InForm = ({ onSubmit, ...props }: any) => (
  <form onSubmit={(event) => (event.preventDefault(), onSubmit?.())}>
    <City name="city" {...props} />
    <button>Send</button>
  </form>
);

conformance('Combobox', (props) => <City defaultValue="ber" {...props} />);

const input = page.getByRole('combobox');
const list = page.getByRole('listbox');
const options = page.getByRole('option');
const option = (name) => page.getByRole('option', { name, exact: true });
const button = (name) => page.getByRole('button', { name });
const labels = () => options.elements().map((each) => each.textContent);
const active = () => document.getElementById(input.element().getAttribute('aria-activedescendant'));
const form = () => document.querySelector('form');
const submitted = () => new FormData(form()).getAll('city');
const box = (target) => (target.element?.() ?? target).getBoundingClientRect();
const isInView = (row) => box(row).top >= box(list).top && box(row).bottom <= box(list).bottom + 1;

test('moves through groups by keyboard, past disabled items, and keeps focus', async () => {
  const onSubmit = vi.fn();
  await renderThemed(<InForm onSubmit={onSubmit} />);
  await userEvent.keyboard('{Tab}');
  expect(list.query()).toBeNull();
  await userEvent.keyboard('{ArrowDown}');
  await expect.element(list).toHaveAccessibleName('City');
  expect(input.element().getAttribute('aria-controls')).toBe(list.element().id);
  expect(page.getByRole('group', { name: 'Europe' }).getByRole('option').elements()).toHaveLength(3);
  expect(labels()).toEqual(['Paris', 'Zürich', 'Berlin', 'São Paulo', 'Paris']);
  for (const [keys, index] of [
    ['{ArrowDown}', 2],
    ['{End}', 4],
    ['{ArrowDown}', 0],
    ['{ArrowUp}', 4],
    ['{Home}', 0],
    ['{PageDown}', 4],
  ]) {
    await userEvent.keyboard(keys);
    expect(active(), keys).toBe(options.elements()[index]);
  }
  await userEvent.keyboard('{Enter}');
  await expect.element(input).toHaveValue('Paris');
  await expect.element(input).toHaveFocus();
  expect(submitted()).toEqual(['paris-tx']);
  expect(onSubmit).not.toHaveBeenCalled();
  await userEvent.keyboard('{Enter}');
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('opens at the chosen one of two items with one label, and shows them all', async () => {
  await renderThemed(<InForm defaultValue="paris-tx" />);
  await input.click();
  expect(options.elements().map((each) => each.ariaSelected)).toEqual([
    'false',
    'false',
    'false',
    'false',
    'true',
  ]);
  expect(active()).toBe(options.last().element());
  await option('Zürich').click({ force: true });
  expect(submitted()).toEqual(['paris-tx']);
  await options.first().click();
  expect(submitted()).toEqual(['paris-fr']);
  await expect.element(input).toHaveFocus();
  await expect.element(list).not.toBeInTheDocument();
});

test('typing searches, Enter takes the best match, and Escape restores the label', async () => {
  await renderThemed(<InForm defaultValue="ber" texts={{ empty: 'Nichts' }} />);
  await input.click();
  await userEvent.keyboard('sao');
  expect(labels()).toEqual(['São Paulo']);
  expect(document.querySelector('form [aria-live]').textContent).toBe('1 result');
  await userEvent.keyboard('{Enter}');
  await input.fill('qqq');
  await expect.element(page.getByText('Nichts')).toBeVisible();
  await userEvent.keyboard('{Enter}{Escape}');
  await expect.element(input).toHaveValue('São Paulo');
  expect(submitted()).toEqual(['sao']);
});

test.each([
  ['ber', {}, 'sao'],
  ['berlin ', {}, 'ber'],
  ['Paris', {}, 'sao'],
  ['Zürich', {}, 'sao'],
  ['', {}, ''],
  ['', { clearable: false }, 'sao'],
])('leaving with the text %j under %j gives %j', async (text, props, value) => {
  await renderThemed(<InForm defaultValue="sao" {...props} />);
  await input.fill(text);
  await userEvent.keyboard('{Tab}');
  await expect.element(button('Send')).toHaveFocus();
  expect(submitted()).toEqual([value]);
  expect(input.element().value).toBe(cities.find((city) => city.value === value)?.label ?? '');
  expect(list.query()).toBeNull();
});

test('its buttons clear and toggle, and a click outside closes it', async () => {
  const onValueChange = vi.fn();
  await renderThemed(
    <>
      <p>Outside</p>
      <City defaultValue="ber" onValueChange={onValueChange} />
    </>,
  );
  await button('Clear').click();
  await expect.element(input).toHaveFocus();
  for (const expanded of ['true', 'false', 'true']) {
    await button('Show options').click();
    expect(input.element().ariaExpanded).toBe(expanded);
  }
  await page.getByText('Outside').click();
  expect(list.query()).toBeNull();
  expect(onValueChange.mock.calls).toEqual([['']]);
});

test('follows a controlled value', async () => {
  const onValueChange = vi.fn();
  const { rerender } = await renderThemed(<City value="ber" onValueChange={onValueChange} />);
  await input.click();
  await option('São Paulo').click();
  expect(onValueChange.mock.calls).toEqual([['sao']]);
  await expect.element(input).toHaveValue('Berlin');
  await rerender(<City value={null} />);
  await expect.element(input).toHaveValue('');
});

test('keys that belong to an IME do nothing', async () => {
  await renderThemed(
    <InForm
      items={[
        { value: 'ca', label: 'カナダ' },
        { value: 'kn', label: 'かながわ' },
      ]}
    />,
  );
  await input.click();
  await devtools('Input.imeSetComposition', { text: 'かな', selectionStart: 2, selectionEnd: 2 });
  await expect.element(input).toHaveValue('かな');
  for (const [key, code] of [
    ['ArrowDown', 40],
    ['Escape', 27],
    ['Enter', 13],
  ])
    await devtools('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key,
      windowsVirtualKeyCode: key === 'Enter' ? code : 229,
    });
  await devtools('Input.insertText', { text: 'かな' });
  // Safari's order: the composition ends, and then comes its Enter.
  await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  expect(submitted()).toEqual(['']);
  await userEvent.keyboard('{Enter}');
  expect(submitted()).toEqual(['ca']);
});

describe('multiple', () => {
  test('adds and removes chips, and stays open', async () => {
    await renderThemed(<InForm multiple defaultValue={['ber']} />);
    await input.click();
    await expect.element(list).toHaveAttribute('aria-multiselectable', 'true');
    await userEvent.keyboard('sao{Enter}');
    await expect.element(input).toHaveValue('');
    await options.first().click();
    expect(submitted()).toEqual(['ber', 'sao', 'paris-fr']);
    await expect.element(input).toHaveAccessibleDescription('Berlin, São Paulo, Paris');
    await option('São Paulo').click();
    await button('Remove Berlin').click();
    expect(submitted()).toEqual(['paris-fr']);
    await expect.element(input).toHaveFocus();
    await userEvent.keyboard('x{Backspace>3/}');
    expect(submitted()).toEqual(['paris-fr']);
    await userEvent.keyboard('{Backspace}');
    expect(submitted()).toEqual([]);
    form().reset();
    await expect.poll(submitted).toEqual(['ber']);
  });

  test.each([
    ['ltr', '{ArrowLeft}', '{ArrowRight}'],
    ['rtl', '{ArrowRight}', '{ArrowLeft}'],
  ])('arrow keys reach the chips, %s', async (dir, back, on) => {
    await renderThemed(<InForm multiple defaultValue={['ber', 'sao']} />, { dir });
    await userEvent.keyboard(`{Tab}${back}${back}`);
    await expect.element(button('Remove Berlin')).toHaveFocus();
    await userEvent.keyboard(`${on}{Delete}{ArrowDown}`);
    expect(submitted()).toEqual(['ber']);
    await expect.element(input).toHaveFocus();
    expect(styleOf(list).direction).toBe(dir);
  });

  test('a label around it focuses the input and removes nothing', async () => {
    await renderThemed(
      <form>
        <label>
          <b>Cities</b>
          <Combobox name="city" items={cities} multiple defaultValue={['ber']} />
        </label>
      </form>,
    );
    await page.getByText('Cities').click();
    await expect.element(input).toHaveFocus();
    expect(submitted()).toEqual(['ber']);
  });
});

test('allowCreate offers text that no item has', async () => {
  const onCreate = vi.fn();
  await renderThemed(<InForm multiple allowCreate onCreate={onCreate} />);
  for (const [text, expected] of [
    ['berlin', ['Berlin']],
    ['Berl', ['Berlin', 'Create “Berl”']],
    ['paris-fr', ['Paris']],
    [' <b>Bern ', ['Create “<b>Bern”']],
  ]) {
    await input.fill(text);
    expect(labels()).toEqual(expected);
  }
  await userEvent.keyboard('{Enter}');
  expect(onCreate.mock.calls).toEqual([['<b>Bern']]);
  expect(submitted()).toEqual(['<b>Bern']);
  await input.fill('<b>bern');
  expect(labels()).toEqual([]);
});

test('async items show loading, and a choice outlives its item', async () => {
  const { promise: response, resolve: answer } = Promise.withResolvers();
  function Remote() {
    const [items, setItems] = useState([]);
    const [loading, setLoading] = useState(false);
    async function search(text) {
      setItems([]);
      setLoading(!!text);
      if (!text) return;
      setItems(await response);
      setLoading(false);
    }
    return (
      <City
        items={items}
        loading={loading}
        filter={false}
        onSearchChange={search}
        renderItem={(item) => `${item.label}!`}
      />
    );
  }
  await renderThemed(<Remote />);
  await input.fill('capital');
  await expect.element(page.getByText('Loading…')).toBeVisible();
  expect(page.getByText('No results').query()).toBeNull();
  answer([cities[4]]);
  await expect.poll(labels).toEqual(['Berlin!']);
  await userEvent.keyboard('{Enter}');
  await expect.element(input).toHaveValue('Berlin');
});

test('filter replaces the search', async () => {
  await renderThemed(<City filter={(item, text) => item.value.endsWith(text)} />);
  await input.fill('tx');
  expect(labels()).toEqual(['Paris']);
});

test('bad items are left out with a warning', async () => {
  await renderThemed(<City defaultOpen items={[cities[4], cities[4], null, { value: 1, label: 'One' }]} />);
  await expect.poll(labels).toEqual(['Berlin']);
  expect(takeWarnings()).toEqual([
    expect.stringContaining('value "ber"'),
    expect.stringContaining('both strings'),
  ]);
});

test.for<[string, object, string[], string]>([
  ['items', { items: { data: cities } }, [], 'items of a Combobox'],
  ['keywords', { items: [{ ...cities[4], keywords: 'capital' }] }, ['Berlin'], 'keywords'],
  ['group', { items: [{ ...cities[4], group: { name: 'Europe' } }] }, ['Berlin'], 'group'],
  ['filter', { filter: true }, ['Berlin'], 'filter'],
  ['value', { defaultValue: cities[4] }, ['Berlin'], 'value of a Combobox'],
  ['value in a list', { multiple: true, defaultValue: [null] }, ['Berlin'], 'value of a Combobox'],
])('%s of the wrong type warns, and it still searches', async ([, props, found, warning]) => {
  await renderThemed(<InForm {...props} />);
  expect(submitted().filter(Boolean)).toEqual([]);
  await input.fill('berl');
  expect(labels()).toEqual(found);
  expect(takeWarnings()).toEqual([expect.stringContaining(warning)]);
});

test('a text that is undefined keeps its default', async () => {
  await renderThemed(<City defaultValue="ber" texts={{ results: undefined, clear: undefined }} />);
  await input.click();
  await expect.element(page.getByText('5 results')).toBeInTheDocument();
  await expect.element(button('Clear')).toBeVisible();
});

describe('10,000 items', () => {
  const items = Array.from({ length: 10_000 }, (_, index) => ({
    value: `${index}`,
    label: `Item ${index}${index % 7 ? '' : ' with a label that is long enough to wrap'}`,
    group: `Group ${Math.floor(index / 50)}`,
  }));

  test.each(['1', '3'])('render few rows, and the keyboard reaches the last, at size %s', async (size) => {
    await renderThemed(<InForm items={items} size={size} style={{ width: 220 }} />);
    await userEvent.keyboard('{Tab}');
    for (const [keys, position] of [
      ['{ArrowUp}', 10_000],
      ['{PageUp}', 9990],
      ['{Home}', 1],
      ['{End}', 10_000],
    ]) {
      await userEvent.keyboard(keys);
      await expect.poll(() => active()?.ariaPosInSet).toBe(`${position}`);
      await expect.poll(() => isInView(active()), { message: keys }).toBe(true);
      expect(labels().length).toBeLessThan(40);
    }
    await userEvent.keyboard('{Enter}');
    expect(submitted()).toEqual(['9999']);
  });

  test('open at the chosen one, scroll away from it, and search from the top', async () => {
    await renderThemed(<City items={items} defaultValue="5000" />);
    await input.click();
    await expect.poll(() => isInView(active())).toBe(true);
    await userEvent.wheel(list, { delta: { y: -50_000 } });
    await expect.poll(() => isInView(active())).toBe(false);
    await expect.poll(() => options.elements().filter(isInView).length).toBeGreaterThan(6);
    for (const text of ['item 1', 'item 9998', 'item']) {
      await input.fill(text);
      await expect.poll(() => active() === options.first().element() && isInView(active())).toBe(true);
    }
  });
});

describe('in a form', () => {
  test('the server sends the label and the value', () => {
    const html = document.createElement('form');
    html.innerHTML = renderToString(<City name="city" defaultValue="ber" />);
    expect(html.querySelector('[role=combobox]').value).toBe('Berlin');
    expect([...new FormData(html)]).toEqual([['city', 'ber']]);
  });

  test.each([false, true])(
    'required needs a choice and not just text, with multiple %s',
    async (multiple) => {
      await renderThemed(<InForm required multiple={multiple} />);
      expect(form().reportValidity()).toBe(false);
      await expect.element(input).toHaveFocus();
      await userEvent.keyboard('ber');
      expect(form().checkValidity()).toBe(false);
      await userEvent.keyboard('{Enter}');
      expect(form().checkValidity()).toBe(true);
    },
  );

  test('reset restores the default and drops the search', async () => {
    await renderThemed(<InForm defaultValue="ber" />);
    await input.fill('sao');
    await userEvent.keyboard('{Enter}x');
    form().reset();
    await expect.element(input).toHaveValue('Berlin');
    expect(submitted()).toEqual(['ber']);
  });

  test('read-only and disabled cannot change', async () => {
    const { rerender } = await renderThemed(<InForm multiple defaultValue={['ber']} readOnly />);
    await input.click();
    await userEvent.keyboard('{Backspace}{ArrowDown}');
    expect([list.query(), button('Clear').query(), button('Remove Berlin').query()]).toEqual([
      null,
      null,
      null,
    ]);
    expect(submitted()).toEqual(['ber']);
    await rerender(<InForm multiple defaultValue={['ber']} disabled />);
    expect(submitted()).toEqual([]);
    await rerender(
      <fieldset disabled>
        <City multiple defaultValue={['ber']} />
      </fieldset>,
    );
    for (const name of ['Remove Berlin', 'Clear', 'Show options']) await button(name).click({ force: true });
    expect(list.query()).toBeNull();
    await expect.element(button('Remove Berlin')).toBeVisible();
  });

  test('works with react-hook-form', async () => {
    const onSubmit = vi.fn();
    function Trip() {
      const { control, handleSubmit } = useForm({ defaultValues: { city: '' } });
      return (
        <form onSubmit={handleSubmit((data) => onSubmit(data))}>
          <Controller
            name="city"
            control={control}
            rules={{ required: true }}
            render={({ field: { onChange, ...field }, fieldState }) => (
              <City {...field} onValueChange={onChange} aria-invalid={fieldState.invalid} className="frame" />
            )}
          />
          <button>Send</button>
        </form>
      );
    }
    await renderThemed(<Trip />);
    await button('Send').click();
    await expect.element(input).toHaveFocus();
    await expect
      .poll(() => styleOf(document.querySelector('.frame')).boxShadow)
      .toContain(colorIn(form(), 'var(--red-border)'));
    await userEvent.keyboard('ber{Enter}{Enter}');
    await expect.poll(() => onSubmit.mock.calls).toEqual([[{ city: 'ber' }]]);
  });
});

test.each(['1', '2', '3'])('size %s is as tall as a Button, with or without chips', async (size) => {
  await renderThemed(
    <>
      <Button size={size}>Go</Button>
      <City size={size} className="frame" />
      <City size={size} className="frame" variant="soft" multiple defaultValue={['ber']} />
    </>,
  );
  const { height } = box(button('Go'));
  expect([...document.querySelectorAll('.frame')].map((frame) => box(frame).height)).toEqual([
    height,
    height,
  ]);
});

describe('autofill', () => {
  function fill(text: string) {
    Reflect.set(HTMLInputElement.prototype, 'value', text, input.element());
    input.element().dispatchEvent(new Event('input', { bubbles: true }));
  }

  test.for([
    ['berlin', 'Berlin', ['ber']],
    ['SAO', 'São Paulo', ['sao']],
    ['Zürich', '', ['']],
    ['Atlantis', '', ['']],
  ] as const)('with %s shows "%s" and submits that, with the list shut', async ([text, shown, values]) => {
    const onOpenChange = vi.fn();
    await renderThemed(<InForm autoComplete="address-level2" onOpenChange={onOpenChange} />);
    fill(text);
    await expect.element(input).toHaveValue(shown);
    await expect.poll(submitted).toEqual(values);
    expect(onOpenChange).not.toHaveBeenCalled();
  });
});

test('Enter takes no row of the old results while new ones load', async () => {
  const { rerender } = await renderThemed(<InForm filter={false} loading />);
  await userEvent.keyboard('{Tab}ber{Enter}');
  expect([active(), submitted()]).toEqual([null, ['']]);
  await rerender(<InForm filter={false} items={[cities[4]]} />);
  await userEvent.keyboard('{Enter}');
  await expect.poll(submitted).toEqual(['ber']);
});
