import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { renderToString } from 'react-dom/server';
import { Sidebar, Theme } from '../../index.ts';

const { Root, Panel, Page, Trigger, Header, Footer, Group, Item, Sub } = Sidebar;
const inPanel = (part) => (
  <Root>
    <Panel>{part}</Panel>
  </Root>
);

conformance('Sidebar.Root', (props) => <Root {...props} />);
conformance('Sidebar.Panel', (props) => (
  <Root>
    <Panel {...props} />
  </Root>
));
conformance('Sidebar.Page', (props) => <Page {...props} />, { asChild: <main /> });
conformance('Sidebar.Trigger', (props) => (
  <Root>
    <Trigger {...props} />
  </Root>
));
conformance('Sidebar.Header', (props) => inPanel(<Header {...props} />));
conformance('Sidebar.Footer', (props) => inPanel(<Footer {...props} />));
conformance('Sidebar.Group', (props) => inPanel(<Group label="Work" {...props} />));
conformance('Sidebar.Item', (props) => inPanel(<Item badge="4" {...props} />), {
  asChild: <a href="#a">Home</a>,
});
conformance('Sidebar.Sub', (props) => inPanel(<Sub label="More" {...props} />));

const stay = (event) => event.preventDefault();

function App({ at = 'Home', name, ...props }) {
  // As a router's link does, it marks itself.
  const item = (to) => (
    <Item asChild>
      <a href={`#${to}`} aria-current={at === to ? 'page' : undefined} onClick={stay}>
        {to}
      </a>
    </Item>
  );
  return (
    <Root {...props}>
      <Panel aria-label={name}>
        <Group label="Work">
          {item('Home')}
          <Sub label="Reports">{item('Sales')}</Sub>
          <Item href="#locked" disabled>
            Locked
          </Item>
        </Group>
      </Panel>
      <Page>
        <Trigger />
      </Page>
    </Root>
  );
}

const button = (name) => page.getByRole('button', { name });
const link = (name) => page.getByRole('link', { name });
const widths = () =>
  page
    .getByRole('navigation')
    .elements()
    .map((panel) => panel.offsetWidth);

test('a Sub opens by keyboard, and by itself when the current page moves into it', async () => {
  const { rerender } = await renderThemed(<App />);
  await expect.element(link('Sales')).not.toBeInTheDocument();
  await rerender(<App at="Sales" />);
  await expect.element(link('Sales')).toBeVisible();
  await userEvent.keyboard('{Tab}{Tab}{Enter}');
  await expect.element(button('Reports')).toHaveAttribute('aria-expanded', 'false');
  await userEvent.tab();
  await expect.element(button('Collapse sidebar')).toHaveFocus();
});

test('the rail keeps names, shows them in tooltips, and expands for a Sub', async () => {
  await renderThemed(<App defaultCollapsed />);
  expect(widths()).toEqual([65]);
  await userEvent.tab();
  await expect.element(link('Home')).toHaveFocus();
  await expect.element(page.getByRole('tooltip', { name: 'Home' })).toBeVisible();
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.element(link('Sales')).toBeVisible();
  await expect.element(button('Reports')).toHaveFocus();
  expect(widths()).toEqual([240]);
});

test('two on a page are independent', async () => {
  await renderThemed(
    <>
      <App name="One" height="200px" />
      <App name="Two" height="200px" />
    </>,
  );
  await button('Collapse sidebar').last().click();
  expect(widths()).toEqual([240, 65]);
  expect(page.getByRole('navigation', { name: 'One' }).element().offsetHeight).toBe(200);
});

test('on a phone it is a sheet, which its button, a link and a wider screen each close', async () => {
  await page.viewport(360, 640);
  await renderThemed(<App defaultCollapsed />);
  const sheet = page.getByRole('dialog', { name: 'Sidebar' });
  for (const close of [
    () => button('Close navigation').click(),
    () => link('Home').click(),
    () => page.viewport(1024, 768),
  ]) {
    expect(widths()).toEqual([]);
    await button('Open navigation').click();
    await button('Reports').click();
    await expect.element(link('Sales')).toBeVisible();
    await close();
    await expect.element(sheet).not.toBeInTheDocument();
    expect(document.activeElement).toBe(page.getByRole('button').last().element());
  }
  expect(widths()).toEqual([65]);
});

test("without a Header, the sheet's first row starts below its close button", async () => {
  await page.viewport(360, 640);
  await renderThemed(
    <Root>
      <Panel>
        <Item>Home</Item>
      </Panel>
      <Trigger />
    </Root>,
  );
  await button('Open navigation').click();
  const box = (name) => button(name).element().getBoundingClientRect();
  await expect.element(button('Home')).toBeVisible();
  expect(box('Home').top).toBeGreaterThanOrEqual(box('Close navigation').bottom);
});

test.for([
  [1024, { at: 'Sales' }],
  [1024, { at: 'Home' }],
  [1024, { at: 'Sales', defaultCollapsed: true }],
  [360, {}],
])("the server's HTML has the final layout at %ipx with %o", async ([width, props]) => {
  await page.viewport(width, 700);
  const boxes = () =>
    [...document.querySelectorAll('nav, a, button')]
      .map((part) => part.getBoundingClientRect().toJSON())
      .filter((box) => box.width);
  const server = document.body.appendChild(document.createElement('div'));
  server.innerHTML = renderToString(
    <Theme>
      <App {...props} />
    </Theme>,
  );
  const before = boxes();
  server.remove();
  await renderThemed(<App {...props} />);
  expect(boxes()).toEqual(before);
});

test('a part with no Root warns', async () => {
  await renderThemed(<Trigger />);
  await page.getByRole('button').click();
  expect(takeWarnings()).toEqual([expect.stringContaining('no Sidebar.Root')]);
});
