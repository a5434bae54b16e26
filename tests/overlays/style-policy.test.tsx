import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { emulateMedia, styleOf } from '../helpers/browser.ts';
import { closed, KINDS, openByKey } from '../helpers/menus.tsx';
import { closed as listClosed, control, opened, PICKERS } from '../helpers/pickers.tsx';
import { renderThemed } from '../helpers/render.tsx';

// A file of its own, because a page cannot drop a policy.
test('menus and pickers break no style policy, without a nonce, and still lock scrolling', async () => {
  await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
  const violations: string[] = [];
  addEventListener('securitypolicyviolation', ({ sample }) => violations.push(sample));
  const policy = { httpEquiv: 'Content-Security-Policy', content: "style-src 'nonce-abc' 'report-sample'" };
  document.head.append(Object.assign(document.createElement('meta'), policy));
  const theme = { style: { color: 'red' } };

  for (const kind of KINDS) {
    const { unmount } = await renderThemed(kind.ui(null, { items: [{ label: 'Edit' }] }), theme);
    await openByKey(kind);
    expect(styleOf(document.body).overflowY).toBe(kind.name === 'Menubar' ? 'visible' : 'hidden');
    await userEvent.keyboard('{Escape}');
    await closed();
    await unmount();
  }

  for (const { name, Picker } of PICKERS) {
    const { unmount } = await renderThemed(<Picker />, theme);
    control.element().focus();
    await userEvent.keyboard('{ArrowDown}');
    await opened();
    expect(styleOf(document.body).overflowY).toBe(name === 'Combobox' ? 'visible' : 'hidden');
    await userEvent.keyboard('{Escape}');
    await listClosed();
    await unmount();
  }

  // Reports arrive in order, so this one shows that the policy is in force and that none came before.
  document.head.append(Object.assign(document.createElement('style'), { textContent: 'i{}' }));
  await vi.waitUntil(() => violations.includes('i{}'));
  expect(violations).toEqual(['i{}']);
});
