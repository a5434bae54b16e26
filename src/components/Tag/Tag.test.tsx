import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { useState } from 'react';
import { Tag } from './Tag.tsx';

conformance('Tag', (props) => <Tag onRemove={() => {}} {...props} />);

const remover = (label) => page.getByRole('button', { name: `Remove ${label}` });

function Tags() {
  const [tags, setTags] = useState(['a', 'b', 'c']);
  return tags.map((tag) => (
    <Tag key={tag} onRemove={() => setTags(tags.filter((other) => other !== tag))}>
      {tag}
    </Tag>
  ));
}

test('removal by keyboard passes focus to the next tag, or else the one before', async () => {
  await renderThemed(<Tags />);
  await userEvent.keyboard('{Tab}{Tab}{Delete}');
  await expect.element(remover('c')).toHaveFocus();
  await userEvent.keyboard('{Enter}');
  await expect.element(remover('a')).toHaveFocus();
  expect(page.getByRole('button').all()).toHaveLength(1);
});

test('names its button after markup, and neither submits a form nor clicks the tag', async () => {
  const [onRemove, other] = [vi.fn(), vi.fn((event) => event.preventDefault())];
  await renderThemed(
    <form onSubmit={other}>
      <Tag onRemove={onRemove} onClick={other}>
        Status: <b>Paid</b>
      </Tag>
    </form>,
  );
  await remover('Status: Paid').click();
  expect([onRemove.mock.calls.length, other.mock.calls.length]).toEqual([1, 0]);
});

test('a long label gives way to the button', async () => {
  await renderThemed(
    <div style={{ width: 100 }}>
      <Tag onRemove={() => {}}>{'long '.repeat(20)}</Tag>
    </div>,
  );
  const { right, width } = page.getByRole('button').element().getBoundingClientRect();
  expect(width).toBe(24);
  expect(right).toBeLessThanOrEqual(document.querySelector('.dozen > div').getBoundingClientRect().right);
});
