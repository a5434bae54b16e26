import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import * as TabNav from './TabNav.tsx';

conformance('TabNav.Root', (props) => <TabNav.Root {...props} />);
conformance(
  'TabNav.Link',
  (props) => (
    <TabNav.Root>
      <TabNav.Link href="#a" {...props} />
    </TabNav.Root>
  ),
  { asChild: <a href="#b">Team</a> },
);

test('marks the active link, or the one that a router marks, and scrolls to a focused link', async () => {
  await renderThemed(
    <TabNav.Root aria-label="Project" style={{ width: 160 }}>
      <TabNav.Link href="#a" active>
        Overview
      </TabNav.Link>
      <TabNav.Link href="#b">Issues</TabNav.Link>
      <TabNav.Link asChild>
        <a href="#c" aria-current="page">
          Settings
        </a>
      </TabNav.Link>
    </TabNav.Root>,
  );
  const nav = page.getByRole('navigation', { name: 'Project' });
  const links = nav.getByRole('listitem').getByRole('link').elements();
  expect(links.map((link) => link.ariaCurrent)).toEqual(['page', null, 'page']);
  expect(links.map((link) => styleOf(link, '::after').borderBottomWidth)).toEqual(['2px', '0px', '2px']);
  for (const link of links) {
    await userEvent.tab();
    expect(document.activeElement).toBe(link);
  }
  await expect.poll(() => nav.element().scrollLeft).toBeGreaterThan(0);
});
