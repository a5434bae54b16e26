import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Button } from '../Button/Button.tsx';
import * as SegmentedControl from './SegmentedControl.tsx';

conformance('SegmentedControl.Root', (props) => <SegmentedControl.Root {...props} />);
conformance('SegmentedControl.Item', ({ children = 'One', ...props }) => (
  <SegmentedControl.Root>
    <SegmentedControl.Item value="a" {...props}>
      {children}
    </SegmentedControl.Item>
  </SegmentedControl.Root>
));

test.each(['1', '2', '3'] as const)(
  'at size %s is as tall as a Button, and fits a narrow screen',
  async (size) => {
    await renderThemed(
      <div style={{ width: 320 }}>
        <Button size={size}>Go</Button>
        <SegmentedControl.Root size={size} defaultValue="Yesterday">
          {['Yesterday', 'This week', 'This month', 'This quarter', 'This year'].map((value) => (
            <SegmentedControl.Item key={value} value={value}>
              {value}
            </SegmentedControl.Item>
          ))}
        </SegmentedControl.Root>
      </div>,
    );
    const { width, height } = page.getByRole('radiogroup').element().getBoundingClientRect();
    expect([width, height]).toEqual([320, page.getByText('Go').element().getBoundingClientRect().height]);
    await page.getByText('Yesterday').click();
    await expect.element(page.getByText('Yesterday')).toBeChecked();
  },
);
