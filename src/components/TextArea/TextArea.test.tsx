import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { TextArea } from './TextArea.tsx';

conformance('TextArea', (props) => <TextArea {...props} />);

const frames = () =>
  page
    .getByRole('textbox')
    .elements()
    .map((input) => input.parentElement!);

test('has a least height for each size, and grows with rows', async () => {
  await renderThemed(
    <>
      <TextArea size="1" />
      <TextArea />
      <TextArea size="3" />
      <TextArea rows={5} />
    </>,
  );
  expect(frames().map((frame) => frame.offsetHeight)).toEqual([48, 64, 80, 112]);
});

test('resizes by its frame, and is never a pill', async () => {
  await renderThemed(
    <TextArea resize={{ initial: 'none', sm: 'vertical' }} size={{ sm: '3' }} radius="full" />,
  );
  const { resize, borderRadius } = styleOf(frames()[0]!);
  expect(resize).toBe('vertical');
  expect(parseFloat(borderRadius)).toBeLessThan(16);
});
