import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { styleOf } from '../../tests/helpers/browser.ts';
import { renderThemed } from '../../tests/helpers/render.tsx';
import { closed, control, opened, PICKERS } from '../../tests/helpers/pickers.tsx';

// A file of its own, because a page cannot drop a policy.
test('pickers break no style policy whose nonce Theme has, and Select still locks scrolling', async () => {
  const violations: string[] = [];
  addEventListener('securitypolicyviolation', ({ sample }) => violations.push(sample));
  const policy = { httpEquiv: 'Content-Security-Policy', content: "style-src 'nonce-abc' 'report-sample'" };
  document.head.append(Object.assign(document.createElement('meta'), policy));

  for (const { name, Picker } of PICKERS) {
    const { unmount } = await renderThemed(<Picker />, { nonce: 'abc' });
    control.element().focus();
    await userEvent.keyboard('{ArrowDown}');
    await opened();
    expect(styleOf(document.body).overflowY).toBe(name === 'Combobox' ? 'visible' : 'hidden');
    await userEvent.keyboard('{Escape}');
    await closed();
    await unmount();
  }

  // Reports arrive in order, so this one shows that the policy is in force and that none came before.
  document.head.append(Object.assign(document.createElement('style'), { textContent: 'i{}' }));
  await vi.waitUntil(() => violations.includes('i{}'));
  expect(violations).toEqual(['i{}']);
});
