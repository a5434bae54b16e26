import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { SegmentedControl, TabNav, Tabs } from '../../index.ts';

const NAMES = ['Overview', 'Activity', 'Members', 'Billing', 'Security', 'Webhooks', 'Advanced'];

const ROWS = {
  Tabs: (value, props?: object) => (
    <Tabs.Root value={value}>
      <Tabs.List {...props}>
        {NAMES.map((name) => (
          <Tabs.Trigger key={name} value={name}>
            {name}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
    </Tabs.Root>
  ),
  TabNav: (value, props?: object) => (
    <TabNav.Root {...props}>
      {NAMES.map((name) => (
        <TabNav.Link key={name} href="#a" active={name === value}>
          {name}
        </TabNav.Link>
      ))}
    </TabNav.Root>
  ),
  SegmentedControl: (value) => (
    <SegmentedControl.Root value={value}>
      {NAMES.map((name) => (
        <SegmentedControl.Item key={name} value={name}>
          {name}
        </SegmentedControl.Item>
      ))}
    </SegmentedControl.Root>
  ),
};

function fits(name: string): boolean {
  const { left, right } = page.getByText(name).element().getBoundingClientRect();
  return left > -1 && right < 361;
}

describe.for(['ltr', 'rtl'] as const)('at 360px, %s', (dir) => {
  test.for(Object.entries(ROWS))(
    '%s follows its current item, and leaves the page where it is',
    async ([, row]) => {
      await page.viewport(360, 600);
      const ui = (value) => <div style={{ paddingTop: 2000 }}>{row(value)}</div>;
      const { rerender } = await renderThemed(ui('Advanced'), { dir });
      await expect.poll(() => fits('Advanced')).toBe(true);
      await rerender(ui('Overview'));
      await expect.poll(() => fits('Overview')).toBe(true);
      expect(scrollY).toBe(0);
    },
  );

  test.for(['center', { initial: 'start', xs: 'end' }, 'end'])(
    'the first tab is within reach under justify %j',
    async (justify) => {
      await page.viewport(600, 600);
      await renderThemed(
        <div style={{ width: 360, marginRight: 'auto' }}>
          {ROWS.Tabs('', { justify })}
          {ROWS.TabNav('', { justify })}
        </div>,
        { dir },
      );
      for (const first of page.getByText('Overview').elements())
        expect(first.getBoundingClientRect()[dir === 'ltr' ? 'left' : 'right']).toBe(dir === 'ltr' ? 0 : 360);
    },
  );
});
