import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { styleOf } from '../../tests/helpers/browser.ts';
import { renderThemed } from '../../tests/helpers/render.tsx';
import { closed, KINDS, openByKey } from '../../tests/helpers/menus.tsx';

// A file of its own, because a page cannot drop a policy.
test('menus break no style policy whose nonce Theme has, and still lock scrolling', async () => {
  const violations: string[] = [];
  addEventListener('securitypolicyviolation', ({ sample }) => violations.push(sample));
  const policy = { httpEquiv: 'Content-Security-Policy', content: "style-src 'nonce-abc' 'report-sample'" };
  document.head.append(Object.assign(document.createElement('meta'), policy));

  for (const kind of KINDS) {
    const { unmount } = await renderThemed(kind.ui(null, { items: [{ label: 'Edit' }] }), { nonce: 'abc' });
    await openByKey(kind);
    expect(styleOf(document.body).overflowY).toBe(kind.name === 'Menubar' ? 'visible' : 'hidden');
    await userEvent.keyboard('{Escape}');
    await closed();
    await unmount();
  }

  // Reports arrive in order, so this one shows that the policy is in force and that none came before.
  document.head.append(Object.assign(document.createElement('style'), { textContent: 'i{}' }));
  await vi.waitUntil(() => violations.includes('i{}'));
  expect(violations).toEqual(['i{}']);
});
