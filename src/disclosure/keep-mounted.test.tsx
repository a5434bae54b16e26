import { useEffect, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { renderThemed } from '../../tests/helpers/render.tsx';
import { reveal } from '../field/reveal.ts';
import { Accordion, Checkbox, Collapsible, Flex, Form, Tabs } from '../index.ts';

const tabs = (first, second, root?: object) => (
  <Tabs.Root defaultValue="a" {...root}>
    <Tabs.List>
      <Tabs.Trigger value="a">First</Tabs.Trigger>
      <Tabs.Trigger value="b">Second</Tabs.Trigger>
    </Tabs.List>
    <Tabs.Content value="a" keepMounted>
      {first}
    </Tabs.Content>
    <Tabs.Content value="b" keepMounted asChild>
      <Flex>{second}</Flex>
    </Tabs.Content>
  </Tabs.Root>
);
const accordion = (first, second, root?: object) => (
  <Accordion.Root defaultValue="a" {...root}>
    <Accordion.Item value="a">
      <Accordion.Trigger>First</Accordion.Trigger>
      <Accordion.Content keepMounted>{first}</Accordion.Content>
    </Accordion.Item>
    <Accordion.Item value="b">
      <Accordion.Trigger>Second</Accordion.Trigger>
      <Accordion.Content keepMounted>{second}</Accordion.Content>
    </Accordion.Item>
  </Accordion.Root>
);
const collapsible = (first, second) => (
  <Collapsible.Root>
    {first}
    <Collapsible.Trigger>Second</Collapsible.Trigger>
    <Collapsible.Content keepMounted>{second}</Collapsible.Content>
  </Collapsible.Root>
);
const several = (first, second) => accordion(first, second, { type: 'multiple', defaultValue: ['a'] });

const field = (name: string) => document.querySelector<HTMLInputElement>(`[name=${name}]`)!;
const second = page.getByText('Second');
const isOpen = () => !!second.element().closest('[aria-selected=true],[aria-expanded=true]');
const frame = () => new Promise(requestAnimationFrame);
const save = () => page.getByText('Save').click();
const form = (children) => (
  <form onSubmit={(event) => event.preventDefault()}>
    {children}
    <button>Save</button>
  </form>
);

describe.for(Object.entries({ tabs, accordion, several, collapsible }))('%s', ([name, ui]) => {
  test('keeps a closed field, hidden, with what was typed', async () => {
    await renderThemed(form(ui(null, <input name="city" />)));
    await expect.element(field('city')).not.toBeVisible();
    await second.click();
    await userEvent.fill(field('city'), 'Oslo');
    await (name === 'tabs' ? page.getByText('First') : second).click();
    await expect.element(field('city')).not.toBeVisible();
    expect(new FormData(document.forms[0]).get('city')).toBe('Oslo');
  });

  test('a plain form opens it only for the first invalid field, and not for a silent check', async () => {
    await renderThemed(form(ui(<input name="name" required />, <input name="city" required />)));
    await save();
    await expect.element(field('name')).toHaveFocus();
    await userEvent.keyboard('Mira');
    document.forms[0].checkValidity();
    await frame();
    expect([isOpen(), field('city').checkVisibility()]).toEqual([false, false]);
    await userEvent.keyboard('{Enter}');
    await expect.poll(isOpen).toBe(true);
    await frame();
    await expect.element(field('city')).toHaveFocus();
  });

  test('a Form opens it, and the field ends in view below a long section', async () => {
    const terms = (
      <Form.Field name="terms">
        <Checkbox aria-label="Terms" required />
        <Form.Message />
      </Form.Field>
    );
    await renderThemed(
      <Form.Root style={{ paddingBottom: 4000, overflowAnchor: 'none' }}>
        {ui(<div style={{ height: 2000 }} />, terms)}
        <Form.Submit>Save</Form.Submit>
      </Form.Root>,
    );
    await save();
    await expect.poll(isOpen).toBe(true);
    await expect.poll(() => document.getAnimations()).toEqual([]);
    await expect.element(page.getByRole('checkbox')).toHaveFocus();
    await expect.element(page.getByRole('checkbox')).toBeInViewport();
  });
});

test('reveal opens nested contents from an effect, and the control takes focus at once', async () => {
  const onValueChange = vi.fn();
  function App({ find }) {
    useEffect(() => {
      if (!find) return;
      reveal(field('city'));
      field('city').focus();
    }, [find]);
    return tabs(null, accordion(null, <input name="city" />), { onValueChange });
  }
  const { rerender } = await renderThemed(<App find={false} />);
  await rerender(<App find />);
  await expect.element(page.getByRole('button', { name: 'Second', expanded: true })).toBeVisible();
  await expect.element(field('city')).toHaveFocus();
  expect(onValueChange).toHaveBeenCalledExactlyOnceWith('b');
});

test('the field keeps its focus while a router takes its time to change the tab', async () => {
  let arrive;
  function App() {
    const [value, setValue] = useState('a');
    const onValueChange = (next) => (arrive = () => setValue(next));
    return form(tabs(null, <input name="city" required />, { value, onValueChange }));
  }
  await renderThemed(<App />);
  await save();
  for (let count = 0; count < 3; count++) await frame();
  arrive();
  await expect.poll(isOpen).toBe(true);
  await expect.element(field('city')).toHaveFocus();
});
