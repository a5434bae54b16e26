import { Dialog as BareDialog } from 'radix-ui';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import * as Dozen from '../src/index.ts';
import { renderThemed } from './helpers/render.tsx';
import { takeWarnings } from './helpers/warnings.ts';

const { Button, Dialog, Select, Skeleton, Tabs, Theme } = Dozen;

const isComponent = ([name, value]) => /^[A-Z][a-z]/.test(name) && typeof value === 'function';
const library: Record<string, any> = Dozen;
const families = Object.entries(library)
  .filter(([name, value]) => value.Root && name !== 'Dropdown')
  .map(([name, value]) => [name, Object.entries<any>(value).filter(isComponent)] as const);
const singles = Object.entries(library).filter(isComponent);

/** These are an input or an image, which cannot have children. */
const VOID = /Input$|^(TextField\.Root|Form\.Control|Radio|TextArea)$/;
/** Their types have no `asChild`. */
const OWN_MARKUP = /^(Accordion\.Trigger|Select\.\w+|Combobox|Calendar|\w+Picker|(Number|Time|File)Field)$/;
const takesChild = (name) => !VOID.test(name) && !OWN_MARKUP.test(name);

/** Renders on the server and in the browser, and returns what either threw. */
function crashOf(ui) {
  const errors = [];
  const app = <Theme>{ui}</Theme>;
  try {
    renderToString(app);
  } catch (error) {
    errors.push(error);
  }
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container, { onUncaughtError: (error) => errors.push(error), onCaughtError() {} });
  flushSync(() => root.render(app));
  root.unmount();
  container.remove();
  takeWarnings();
  return errors.length > 0 ? String(errors[0]).slice(0, 80) : undefined;
}

/** Nests the named parts, outermost first. */
function nest(family, path, innermost = {}) {
  return path.reduceRight((children, name, index) => {
    const own = name === 'Root' ? { open: true, type: 'single' } : { value: 'a', name: 'a' };
    const last = index === path.length - 1 ? innermost : {};
    const content = VOID.test(`${family}.${name}`) ? undefined : children;
    return createElement(library[family][name], { ...own, ...last }, content);
  }, 'text');
}

function crashes(cases) {
  return cases.flatMap(([label, ui]) => {
    const crash = crashOf(ui);
    return crash ? [`${label}: ${crash}`] : [];
  });
}

describe.each(families)('%s', (family, parts) => {
  const names = parts.map(([name]) => name);
  const owners = names.filter((name) => /^(List|Item|Content|Group|ToggleGroup|Sub|Menu|Field)$/.test(name));
  const places = [[], ['Root'], ...owners.flatMap((owner) => [[owner], ['Root', owner]])];
  const paths = places.flatMap((place) => names.map((name) => [...place, name]));

  test('survives any part in the wrong place', () => {
    expect(crashes(paths.map((path) => [path.join(' > '), nest(family, path)]))).toEqual([]);
  });

  test('survives asChild around text', () => {
    const rooted = paths.filter((path) => path[0] === 'Root' && takesChild(`${family}.${path.at(-1)}`));
    const cases = rooted.map((path) => [path.join(' > '), nest(family, path, { asChild: true })]);
    expect(crashes(cases)).toEqual([]);
  });
});

test('every single component survives asChild around text', () => {
  const cases = singles
    .filter(([name]) => takesChild(name))
    .map(([name, Component]) => [name, createElement(Component, { asChild: true }, 'text')]);
  expect(crashes(cases)).toEqual([]);
});

test.for([false, '', null])('every single component survives as=%j, as from `href && Link`', (as) => {
  expect(crashes(singles.map(([name, Component]) => [name, createElement(Component, { as })]))).toEqual([]);
});

test('a stray part shows its content, and the warning names what is missing', async () => {
  await renderThemed(
    <>
      <Dialog.Close>
        <Button>Cancel</Button>
      </Dialog.Close>
      <Tabs.Root>
        <Tabs.Trigger value="a">Account</Tabs.Trigger>
      </Tabs.Root>
      <Select.Root open>
        <Select.Trigger />
        <Select.Content position="popper">
          <Select.Label>Fruit</Select.Label>
        </Select.Content>
      </Select.Root>
    </>,
  );
  for (const text of ['Cancel', 'Account', 'Fruit']) await expect.element(page.getByText(text)).toBeVisible();
  expect(takeWarnings().filter((warning) => warning.startsWith('Dozen'))).toEqual([
    expect.stringContaining('Dialog.Close has no Dialog.Root'),
    expect.stringContaining('Tabs.Trigger has no Tabs.List'),
    expect.stringContaining('Select.Label has no Select.Group'),
  ]);
});

test('a part works under the bare primitive, as in a dialog from another library', async () => {
  await renderThemed(
    <BareDialog.Root defaultOpen>
      <BareDialog.Content aria-describedby={undefined}>
        <Dialog.Title>Commands</Dialog.Title>
        <Dialog.Close>Done</Dialog.Close>
      </BareDialog.Content>
    </BareDialog.Root>,
  );
  await expect.element(page.getByRole('dialog', { name: 'Commands' })).toBeVisible();
  await page.getByRole('button', { name: 'Done' }).click();
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
});

test("the app's own errors still reach the app", () => {
  const Broken = () => {
    throw new Error('`Cart` must be used within `Shop`');
  };
  expect(
    crashOf(
      <Dialog.Close>
        <Broken />
      </Dialog.Close>,
    ),
  ).toContain('Cart');
});

test('an element that streams in from a server component is merged into like any other', async () => {
  // As React's server components client makes it.
  const streamed = (value): any => ({
    $$typeof: Symbol.for('react.lazy'),
    _payload: Object.assign(Promise.resolve(value), { status: 'fulfilled', value }),
    _init: () => value,
  });
  await renderThemed(
    <>
      <Button asChild disabled>
        {streamed(<a href="#away">Pay</a>)}
      </Button>
      <Skeleton>{streamed(<h2>Title</h2>)}</Skeleton>
    </>,
  );
  await expect.element(page.getByRole('link', { name: 'Pay' })).not.toHaveAttribute('href');
  await expect.element(page.getByText('Title')).toHaveAttribute('inert');
});
