import { StrictMode, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { Theme } from '../Theme.tsx';
import { Style } from './Style.tsx';

const read = (name) => getComputedStyle(document.body).getPropertyValue(`--${name}`);
const rule = (name, value = 1) => `body{--${name}:${value}}`;
const count = (text, part) => text.split(part).length - 1;

async function hydrate(ui) {
  const mounted = vi.fn();
  function App({ children }) {
    useEffect(() => void mounted(), []);
    return children;
  }
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<App>{ui}</App>);
  const hoisted = [...container.querySelectorAll('style[data-href]')];
  document.head.append(...hoisted);
  const root = hydrateRoot(container, <App>{ui}</App>);
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  await vi.waitUntil(() => mounted.mock.calls.length > 0);
  return { container, hoisted, update: (next) => root.render(<App>{next}</App>) };
}

test('hoists equal text to the head once, and removes it with its last user', async () => {
  const style = (key) => <Style key={key}>{rule('once')}</Style>;
  const { container, rerender } = await render([style(1), style(2)]);
  expect(container.innerHTML).toBe('');
  expect(count(document.head.innerHTML, '--once')).toBe(1);
  await rerender([style(2)]);
  expect(read('once')).toBe('1');
  await rerender([]);
  expect(read('once')).toBe('');
  await rerender([style(3)]);
  expect(read('once')).toBe('1');
});

test.each([undefined, 'my "sheet"'])('follows text from A to B and back, with href %s', async (href) => {
  const ui = (name) => (
    <StrictMode>
      <Style href={href}>{rule(name)}</Style>
    </StrictMode>
  );
  const { rerender } = await render(ui('a'));
  const elements = document.querySelectorAll('style').length;
  await rerender(ui('b'));
  expect([read('a'), read('b')]).toEqual(['', '1']);
  await rerender(ui('a'));
  expect([read('a'), read('b')]).toEqual(['1', '']);
  expect(document.querySelectorAll('style')).toHaveLength(elements);
});

test('one user of shared text can change without the other', async () => {
  const ui = (name) => [<Style key="1">{rule('shared')}</Style>, <Style key="2">{rule(name)}</Style>];
  const { rerender } = await render(ui('shared'));
  await rerender(ui('own'));
  expect([read('shared'), read('own')]).toEqual(['1', '1']);
});

test('the first style with an href applies, on the server and in the browser', async () => {
  const ui = [1, 2].map((value) => (
    <Style key={value} href="first">
      {rule('first', value)}
    </Style>
  ));
  expect(count(renderToString(ui), '--first')).toBe(1);
  await render(ui);
  expect(read('first')).toBe('1');
});

test('changed text stays under a later precedence', async () => {
  const ui = (value) => (
    <>
      <Style precedence="low">{rule('order', value)}</Style>
      <Style precedence="high">{rule('order', 'high')}</Style>
    </>
  );
  const { rerender } = await render(ui(1));
  await rerender(ui(2));
  expect(read('order')).toBe('high');
});

test('changes one of the styles that the server joined, and leaves the rest', async () => {
  const ui = (name) => (
    <div>
      <Style>{rule('before')}</Style>
      <Style>{rule(name)}</Style>
      <Style>{rule('after')}</Style>
    </div>
  );
  const { hoisted, update } = await hydrate(ui('x'));
  expect(hoisted).toHaveLength(1);
  const state = () => ['before', 'x', 'y', 'after'].map(read).join();
  update(ui('y'));
  await expect.poll(state).toBe('1,,1,1');
  update(ui('x'));
  await expect.poll(state).toBe('1,1,,1');
});

test.each(['a{color:red', 'a{content:"x', '/* x', 'a{background:url(x', 'a[b', '.a', '@layer x', '}', 'a\\'])(
  'unfinished text, %s, does not swallow the next style on the server',
  (broken) => {
    const page = document.body.appendChild(document.createElement('div'));
    onTestFinished(() => page.remove());
    page.innerHTML = renderToString([<Style key="1">{broken}</Style>, <Style key="2">{rule('next')}</Style>]);
    expect(read('next')).toBe('1');
  },
);

test('text cannot close the style element', async () => {
  const css = 'body::after{content:"</STYLE><b>bold</b>"}';
  for (const nonce of [undefined, 'abc']) {
    const page = document.body.appendChild(document.createElement('div'));
    page.innerHTML = renderToString(<Style nonce={nonce}>{css}</Style>);
    const { content } = getComputedStyle(document.body, '::after');
    page.remove();
    expect(page.querySelector('b')).toBeNull();
    expect(content).toBe('"</STYLE><b>bold</b>"');
  }
});

test("keeps the Theme's nonce in the server's HTML, and hoists after hydration", async () => {
  const ui = (
    <Theme nonce="abc">
      <Style>{rule('nonced')}</Style>
    </Theme>
  );
  expect(renderToString(ui)).toContain(`<style nonce="abc">${rule('nonced')}</style>`);
  const { container } = await hydrate(ui);
  await expect.poll(() => container.querySelector('style')).toBeNull();
  const style = [...document.head.querySelectorAll('style')].find((each) =>
    each.textContent.includes('nonced'),
  );
  expect(style.nonce).toBe('abc');
  expect(read('nonced')).toBe('1');
});

test('warns about a child that is not a string', async () => {
  await render(<Style>{{ color: 'red' }}</Style>);
  expect(takeWarnings()).toEqual([expect.stringContaining('one string')]);
});
