import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import * as Tabs from './Tabs.tsx';

const ui = ({ root, list, trigger, content }: any = {}) => (
  <Tabs.Root defaultValue="a" {...root}>
    <Tabs.List {...list}>
      <Tabs.Trigger value="a" {...trigger}>
        Account
      </Tabs.Trigger>
      <Tabs.Trigger value="b" disabled>
        Billing
      </Tabs.Trigger>
      <Tabs.Trigger value="t">Team</Tabs.Trigger>
    </Tabs.List>
    <Tabs.Content value="a" {...content}>
      first
    </Tabs.Content>
    <Tabs.Content value="t">last</Tabs.Content>
  </Tabs.Root>
);

conformance('Tabs.Root', (props) => <Tabs.Root {...props} />, { asChild: <section /> });
conformance('Tabs.List', (list) => ui({ list }));
conformance('Tabs.Trigger', (trigger) => ui({ trigger }));
conformance('Tabs.Content', (content) => ui({ content }));

const tab = (name: string) => page.getByRole('tab', { name });

test.for([
  ['ltr', 'horizontal', '{ArrowRight}'],
  ['rtl', 'horizontal', '{ArrowLeft}'],
  ['ltr', 'vertical', '{ArrowDown}'],
] as const)(
  '%s and %s, %s passes a disabled tab, and no tab changes size',
  async ([dir, orientation, key]) => {
    await renderThemed(ui({ root: { orientation }, list: { loop: false } }), { dir });
    const { width } = styleOf(tab('Team'));
    await userEvent.tab();
    expect(styleOf(tab('Account'), '::before').outlineWidth).toBe('2px');
    await userEvent.keyboard(key);
    await expect.element(page.getByRole('tabpanel', { name: 'Team' })).toHaveTextContent('last');
    expect(styleOf(tab('Team')).width).toBe(width);
    const mark = styleOf(tab('Team'), '::after');
    expect(orientation === 'vertical' ? mark.borderRightWidth : mark.borderBottomWidth).toBe('2px');
  },
);

test('a label is in the page once, and the mark survives a data-state from a Tooltip', async () => {
  await renderThemed(ui({ trigger: { 'data-state': 'closed' } }));
  expect(tab('Account').element().textContent).toBe('Account');
  expect(styleOf(tab('Account'), '::after').borderBottomWidth).toBe('2px');
});
