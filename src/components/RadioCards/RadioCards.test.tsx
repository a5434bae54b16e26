import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import * as RadioCards from './RadioCards.tsx';

conformance('RadioCards.Root', (props) => <RadioCards.Root {...props} />, {
  asChild: <section />,
});
conformance('RadioCards.Item', ({ children = 'One', ...props }) => (
  <RadioCards.Root>
    <RadioCards.Item value="a" {...props}>
      {children}
    </RadioCards.Item>
  </RadioCards.Root>
));

test.each([
  [{}, 292],
  [{ columns: '4', gap: '0' }, 150],
  [{ orientation: 'vertical' }, 600],
  [{ style: { width: 100 } }, 100],
] as const)('with %j a card is %ipx wide', async (props, width) => {
  await renderThemed(
    <RadioCards.Root style={{ width: 600 }} {...props}>
      <RadioCards.Item value="a">A</RadioCards.Item>
      <RadioCards.Item value="b">B</RadioCards.Item>
    </RadioCards.Root>,
  );
  expect(page.getByText('A').element().clientWidth).toBe(width);
});
