import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import { colorIn, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Theme } from '../../theme/Theme.tsx';
import { DIALOG, find, focused, shown } from '../../../tests/helpers/overlays.tsx';
import { Portal } from './Portal.tsx';

conformance('Portal', (props) => <Portal {...props} />, { asChild: <aside /> });

test('carries the theme into a container, and follows its changes', async () => {
  const container = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => container.remove());
  const ui = (accentColor: 'jade' | 'plum') => (
    <section>
      <Theme accentColor={accentColor}>
        <Portal id="out" container={container} style={{ color: 'var(--accent-3)' }} />
      </Theme>
    </section>
  );
  const { rerender } = await renderThemed(ui('jade'));
  const out = await shown('#out');
  expect(container).toContainElement(out);
  const light = colorIn(document.body, 'var(--plum-3)');
  await rerender(ui('plum'));
  expect(styleOf(out).color).toBe(light);
  find('section')!.className = 'dark';
  await expect.poll(() => styleOf(out).color).not.toBe(light);
});

test('inside a dialog it takes clicks and focus', async () => {
  const children = (
    <Portal style={{ position: 'fixed', top: 0 }}>
      <input aria-label="Date" />
    </Portal>
  );
  await renderThemed(DIALOG.ui({ root: { defaultOpen: true }, children }));
  await page.getByRole('textbox').click();
  await focused(page.getByRole('textbox'));
  expect(find('.panel')?.dataset.state).toBe('open');
});
