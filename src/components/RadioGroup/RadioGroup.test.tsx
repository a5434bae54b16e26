import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import * as RadioGroup from './RadioGroup.tsx';

conformance('RadioGroup.Root', (props) => <RadioGroup.Root {...props} />, {
  asChild: <section />,
});
conformance('RadioGroup.Item', ({ children = 'One', ...props }) => (
  <RadioGroup.Root>
    <RadioGroup.Item value="a" {...props}>
      {children}
    </RadioGroup.Item>
  </RadioGroup.Root>
));

test('lays out a row, and keeps its input under asChild', async () => {
  await renderThemed(
    <form>
      <RadioGroup.Root asChild orientation="horizontal" name="pick" defaultValue="b">
        <section>
          <RadioGroup.Item value="a">A</RadioGroup.Item>
          <RadioGroup.Item value="b">B</RadioGroup.Item>
        </section>
      </RadioGroup.Root>
    </form>,
  );
  const group = page.getByRole('radiogroup');
  await expect.element(group).toHaveAttribute('aria-orientation', 'horizontal');
  expect(group.element().clientHeight).toBe(20);
  expect(new FormData(document.forms[0]).get('pick')).toBe('b');
});
