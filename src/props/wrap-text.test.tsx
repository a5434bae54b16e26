import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { translatePage } from '../../tests/helpers/translator.ts';
import { wrapText } from './wrap-text.tsx';

const Row = ({ children, wrap = wrapText }: any) => (
  <p style={{ display: 'inline-flex', gap: 10 }}>
    {wrap(children)}
    <i>.</i>
  </p>
);

test('a flex row keeps its layout', async () => {
  const content = (
    <>
      {3} new <b>a</b> <b>b</b>
      {''}
    </>
  );
  const { container } = await render(
    <>
      <Row>{content}</Row>
      <Row wrap={(same) => same}>{content}</Row>
    </>,
  );
  const [wrapped, plain] = [...container.children].map((row) => row.clientWidth);
  expect(wrapped).toBe(plain);
});

test('text among elements changes, comes and goes under a translator, and the elements stay', async () => {
  const ui = (count: number) => (
    <Row>
      {count > 0 && 'Inbox: '}
      {count} new
      <input />
    </Row>
  );
  translatePage();
  const { container, rerender } = await render(ui(1));
  const input = page.getByRole('textbox').element();
  for (const [count, text] of ['0 new.', 'Inbox: 1 new.', 'Inbox: 2 new.'].entries()) {
    await rerender(ui(count));
    expect(container.textContent).toBe(text);
  }
  expect(input.isConnected).toBe(true);
});
