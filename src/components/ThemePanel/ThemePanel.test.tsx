import axe from 'axe-core';
import { StrictMode, useState } from 'react';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { createAccent } from '../../color/accent.ts';
import { devtools, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { stock } from '../../theme/generated/stock.ts';
import { Theme } from '../../theme/Theme.tsx';
import { ThemePanel } from './ThemePanel.tsx';

const html = document.documentElement;
const root = () => document.querySelector<HTMLElement>('[data-is-root-theme=true]');
const attributes = () => Object.fromEntries(Object.entries(root().dataset));
const frame = () => document.querySelector<HTMLElement>('[role=region]');
const isOpen = () => !frame().inert;
const button = (name) => page.getByRole('button', { name, exact: true });
const option = (group, name) =>
  page.getByRole('radiogroup', { name: group, exact: true }).getByRole('radio', { name, exact: true });
const choose = (group, name) => option(group, name).click();
const colorField = page.getByRole('textbox', { name: 'Custom color' });
const step9 = () => styleOf(root()).getPropertyValue('--accent-9');

async function copy(name) {
  const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  await button(name).click();
  return write.mock.lastCall[0];
}

function addCss(css) {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = css;
  onTestFinished(() => style.remove());
}

afterEach(() => {
  localStorage.clear();
  html.className = document.body.className = html.style.colorScheme = '';
});

conformance('ThemePanel', (props) => <ThemePanel {...props} />);

describe('settings', () => {
  test('each group changes the Theme, the panel holds still, and reset undoes it all', async () => {
    const onThemeChange = vi.fn();
    await renderThemed(<ThemePanel onThemeChange={onThemeChange} />, {
      appearance: 'light',
      radius: 'small',
    });
    const before = attributes();
    const box = frame().getBoundingClientRect().toJSON();
    await choose('Accent color', 'Crimson');
    await choose('Gray color', 'Sand');
    await choose('Appearance', 'Dark');
    await choose('Radius', 'Full');
    await choose('Scaling', '110%');
    await choose('Panel background', 'Solid');
    await choose('Contrast', 'High');
    await choose('Direction', 'RTL');
    const shown = {
      accentColor: 'crimson',
      grayColor: 'sand',
      appearance: 'dark',
      radius: 'full',
      scaling: '110%',
      panelBackground: 'solid',
    };
    expect({ ...attributes(), dir: root().dir }).toMatchObject({
      ...shown,
      highContrast: 'true',
      dir: 'rtl',
    });
    expect(onThemeChange).toHaveBeenCalledTimes(8);
    expect(onThemeChange).toHaveBeenLastCalledWith({ ...shown, highContrast: true, dir: 'rtl' });
    expect(frame().getBoundingClientRect().toJSON()).toEqual(box);
    expect(html.className).toBe('');

    await button('Reset theme').click();
    expect(attributes()).toEqual(before);
  });

  test('arrow keys choose, and a form around the panel is left alone', async () => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    const { container } = await renderThemed(
      <form onSubmit={onSubmit}>
        <ThemePanel />
      </form>,
    );
    await choose('Radius', 'Large');
    await userEvent.keyboard('{ArrowRight}');
    expect(root().dataset.radius).toBe('full');
    await userEvent.type(colorField, '{Enter}');
    await button('Reset theme').click();
    expect(onSubmit).not.toHaveBeenCalled();
    expect([...new FormData(container.querySelector('form'))]).toEqual([]);
  });

  test('reset works when the app feeds the settings back as props', async () => {
    function App() {
      const [settings, setSettings] = useState<object>({ accentColor: 'jade' });
      return (
        <Theme {...settings}>
          <ThemePanel onThemeChange={setSettings} />
        </Theme>
      );
    }
    await render(<App />);
    await choose('Accent color', 'Red');
    await choose('Appearance', 'Dark');
    await choose('Direction', 'RTL');
    await button('Reset theme').click();
    expect([root().dataset.accentColor, root().dir, styleOf(root()).colorScheme]).toEqual([
      'jade',
      '',
      'light',
    ]);
  });

  test('offers and exports a colour from dozen build', async () => {
    const { css, name } = createAccent('#ff0000');
    addCss(css.replaceAll(name, 'brand').replaceAll('#ff0000', 'red'));
    await renderThemed(<ThemePanel />, { accentColor: 'brand' as never });
    await choose('Accent color', 'Sky');
    await choose('Accent color', 'Brand');
    expect(JSON.parse(await copy('Copy tokens')).color.accent.$value.hex).toBe('#ff0000');
  });

  test('takes its text from labels', async () => {
    await renderThemed(
      <ThemePanel labels={{ title: 'Design', appearance: 'Modus', options: { dark: 'Dunkel' } }} />,
    );
    await expect.element(page.getByRole('region', { name: 'Design' })).toBeVisible();
    await expect.element(option('Modus', 'Dunkel')).not.toBeChecked();
    await expect.element(option('Contrast', 'Normal')).toBeChecked();
  });

  test.each(['light', 'dark'] as const)('fits 320px and passes axe, in %s', async (appearance) => {
    await page.viewport(320, 568);
    await renderThemed(<ThemePanel />, { appearance });
    const { left, right, bottom } = frame().getBoundingClientRect();
    expect(left >= 0 && right <= 320 && bottom <= 568).toBe(true);
    for (const part of [frame(), ...frame().children]) expect(part.scrollWidth).toBe(part.clientWidth);
    const options: axe.RunOptions = { runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'] };
    const { violations } = await axe.run(frame() as Element, options);
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
    await choose('Direction', 'RTL');
    expect(root().dir).toBe('rtl');
  });
});

describe('an inherited appearance', () => {
  test("switches the page's class, follows it, and gives it back on reset", async () => {
    document.body.className = 'app dark-theme';
    await renderThemed(<ThemePanel />);
    await expect.element(option('Appearance', 'Dark')).toBeChecked();
    await choose('Appearance', 'Light');
    expect([html.className, document.body.className]).toEqual(['light', 'app light-theme']);
    expect(styleOf(root()).colorScheme).toBe('light');
    await button('Reset theme').click();
    expect([html.className, document.body.className]).toEqual(['', 'app dark-theme']);
    document.body.className = '';
    await expect.element(option('Appearance', 'Light')).toBeChecked();
  });

  test('is left to onAppearanceChange', async () => {
    const onAppearanceChange = vi.fn();
    await renderThemed(<ThemePanel onAppearanceChange={onAppearanceChange} storageKey="key" />);
    await choose('Appearance', 'Dark');
    expect(onAppearanceChange.mock.calls).toEqual([['dark']]);
    expect([html.className, localStorage.length]).toEqual(['', 0]);
    expect(option('Appearance', 'System').query()).toBeNull();
  });

  test('switches without transitions, which then return', async () => {
    await renderThemed(
      <>
        <p style={{ transition: 'color 60s', color: 'var(--gray-12)' }}>Text</p>
        <ThemePanel />
      </>,
    );
    const text = page.getByText('Text', { exact: true }).element();
    await choose('Appearance', 'Dark');
    await expect.poll(() => styleOf(text).transitionDuration).toBe('60s');
    expect(text.getAnimations()).toEqual([]);
  });
});

describe('opening', () => {
  test('the hotkey moves focus in and gives it back', async () => {
    await renderThemed(
      <>
        <button>Page</button>
        <ThemePanel defaultOpen={false} />
      </>,
    );
    await button('Page').click();
    await userEvent.keyboard('t');
    await expect.element(frame()).toHaveFocus();
    await userEvent.keyboard('{Tab}t');
    expect(isOpen()).toBe(false);
    await expect.element(button('Page')).toHaveFocus();
  });

  test('the corner button reopens it, and Escape closes the help before the panel', async () => {
    await renderThemed(<ThemePanel />);
    await button('Close theme panel').click();
    await expect.element(button('Open theme panel')).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    await button('About panel background').click();
    await expect.element(page.getByRole('dialog').getByText(/show through/)).toBeVisible();
    await userEvent.keyboard('{Escape}');
    await expect.element(button('About panel background')).toHaveFocus();
    expect(isOpen()).toBe(true);
    await userEvent.keyboard('{Escape}');
    await expect.element(button('Open theme panel')).toHaveFocus();
  });

  test('the hotkey never fires while someone types, or with another modifier', async () => {
    const onOpenChange = vi.fn();
    const { container } = await renderThemed(
      <>
        <main>
          <input />
          <input type="email" />
          <textarea />
          <select />
          <div contentEditable />
          <div role="menu" tabIndex={0} />
          <button role="combobox" />
        </main>
        <ThemePanel onOpenChange={onOpenChange} />
      </>,
    );
    const shadow = container.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    const hidden = shadow.appendChild(document.createElement('input'));
    for (const field of [...container.querySelectorAll<HTMLElement>('main > *'), hidden]) {
      field.focus();
      await userEvent.keyboard('t');
    }
    hidden.blur();
    await userEvent.keyboard('{Shift>}T{/Shift}{Alt>}t{/Alt}');
    expect(onOpenChange).not.toHaveBeenCalled();
    await userEvent.keyboard('t');
    expect(onOpenChange.mock.calls).toEqual([[false]]);
  });

  test('the hotkey can be changed or switched off', async () => {
    const { rerender } = await renderThemed(<ThemePanel hotkey="alt+p" />);
    await userEvent.keyboard('tp{Alt>}p{/Alt}');
    expect(isOpen()).toBe(false);
    document.body.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'π', code: 'KeyP', altKey: true, bubbles: true }),
    );
    await expect.poll(isOpen).toBe(true);
    for (const hotkey of [false, 'hyper+t'] as const) {
      await rerender(<ThemePanel hotkey={hotkey} />);
      await userEvent.keyboard('t');
      expect(isOpen()).toBe(true);
    }
    expect(takeWarnings()).toEqual([expect.stringContaining('"hyper+t" is not a hotkey')]);
  });

  test('follows a controlled open, without taking focus', async () => {
    const onOpenChange = vi.fn();
    const { rerender } = await renderThemed(<ThemePanel open={false} />);
    await rerender(<ThemePanel open onOpenChange={onOpenChange} />);
    expect(document.activeElement).toBe(document.body);
    await button('Close theme panel').click();
    expect([isOpen(), onOpenChange.mock.calls]).toEqual([true, [[false]]]);
  });
});

describe('a custom colour', () => {
  test('applies as it is typed, and gives way to a swatch', async () => {
    await renderThemed(<ThemePanel />);
    await colorField.fill('rebeccapurple');
    await expect.poll(step9).toBe('#663399');
    await userEvent.keyboard('{Enter}');
    await expect.element(colorField).toHaveValue('#663399');
    await colorField.fill('teal');
    await choose('Accent color', 'Red');
    await expect.element(colorField).toHaveValue('');
    expect(root().dataset.accentColor).toBe('red');
  });

  test('comes from the picker', async () => {
    await renderThemed(<ThemePanel />);
    await page.getByLabelText('Pick a color').fill('#12a594');
    await expect.poll(() => root().dataset.accentColor).toBe('custom-12a594');
  });

  test('that is invalid is explained, and changes nothing', async () => {
    await renderThemed(<ThemePanel />);
    await userEvent.type(colorField, '#12g{Enter}');
    await expect.element(colorField).toHaveAccessibleDescription(/not a color/);
    await expect.element(colorField).toBeInvalid();
    expect(root().dataset.accentColor).toBe('indigo');
  });
});

describe('storage', () => {
  const ui = (
    <StrictMode>
      <ThemePanel storageKey="key" />
    </StrictMode>
  );

  test('keeps only the changes, restores them, and forgets them on reset', async () => {
    const { unmount } = await renderThemed(ui, { scaling: '90%' });
    await choose('Radius', 'Full');
    await choose('Appearance', 'Dark');
    await colorField.fill('#ff5a1f');
    await expect.poll(step9).toBe('#ff5a1f');
    const saved = { version: 1, theme: { radius: 'full', appearance: 'dark', accentColor: '#ff5a1f' } };
    expect(JSON.parse(localStorage.getItem('key'))).toEqual(saved);
    await unmount();
    html.className = '';

    await renderThemed(ui);
    await expect.poll(step9).toBe('#ff5a1f');
    expect([root().dataset.radius, html.className]).toEqual(['full', 'dark']);
    expect(JSON.parse(localStorage.getItem('key'))).toEqual(saved);
    await button('Reset theme').click();
    expect([localStorage.length, html.className]).toEqual([0, '']);
  });

  test.each([
    '{',
    'null',
    '{"version":1}',
    '{"version":2,"theme":{"radius":"full"}}',
    '{"version":1,"theme":{"radius":"round","accentColor":{"name":"x","css":"*{display:none}"}}}',
  ])('ignores %s', async (text) => {
    localStorage.setItem('key', text);
    await renderThemed(ui);
    expect(attributes()).toMatchObject({ radius: 'medium', accentColor: 'indigo' });
  });

  test('that is blocked is harmless', async () => {
    vi.spyOn(window, 'localStorage', 'get').mockImplementation(() => {
      throw new DOMException('Denied', 'SecurityError');
    });
    await renderThemed(ui);
    await choose('Radius', 'Full');
    expect(root().dataset.radius).toBe('full');
    vi.restoreAllMocks();
  });
});

describe('copying', () => {
  test('gives JSX, and confirms for a moment', async () => {
    await renderThemed(<ThemePanel />, { radius: 'large' });
    await choose('Accent color', 'Crimson');
    expect(await copy('Copy Theme')).toBe('<Theme accentColor="crimson" radius="large">');
    await expect.element(page.getByRole('status')).toHaveTextContent('Copied');
    await expect.element(button('Copy Theme')).toBeVisible();
  });

  test.each([
    { accentColor: createAccent('#0a7d5a'), radius: 'full', scaling: '90%', panelBackground: 'solid' },
    { accentColor: 'gray', radius: 'none' },
    { accentColor: 'amber', grayColor: 'mauve' },
  ] as const)('gives CSS that makes a bare Theme the same (%#)', async (settings) => {
    const variables = () =>
      ['light', 'dark'].map((appearance) => {
        html.className = appearance;
        return stock.variables.map((name) => `${name}: ${styleOf(root()).getPropertyValue(name)}`);
      });
    const { unmount } = await renderThemed(<ThemePanel />, settings);
    const css = await copy('Copy CSS');
    await unmount();
    const wanted = await renderThemed(null, settings);
    const expected = variables();
    await wanted.unmount();
    document.querySelector('style[data-href*=custom-0a7d5a]')?.remove();

    await renderThemed(null);
    expect(variables()).not.toEqual(expected);
    addCss(css);
    expect(variables()).toEqual(expected);
  });

  test('shows the text when the clipboard is blocked', async () => {
    vi.spyOn(navigator.clipboard, 'writeText').mockRejectedValue(new Error('Denied'));
    await renderThemed(<ThemePanel />, { radius: 'none' });
    await button('Copy Theme').click();
    const text = page.getByRole('textbox', { name: /clipboard is blocked/ });
    await expect.element(text).toHaveValue('<Theme radius="none">');
    await expect.element(text).toHaveFocus();
  });
});

test('the keys that end IME text neither judge the colour nor close the panel', async () => {
  await renderThemed(<ThemePanel />);
  await colorField.fill('あか');
  // Safari sends them after the composition, and marks them only by this code.
  for (const key of ['Enter', 'Escape'])
    await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
  expect([isOpen(), page.getByRole('alert').query()]).toEqual([true, null]);
});

test('a custom colour can keep its exact fill, which the next colour and the next visit keep too', async () => {
  const solid = () => styleOf(root()).getPropertyValue('--accent-solid');
  const { unmount } = await renderThemed(<ThemePanel storageKey="fill" />);
  await colorField.fill('#f38020');
  await expect.poll(solid).toBe('#b95c00');
  await choose('Fill', 'Exact');
  await expect.poll(solid).toBe('#f38020');
  await colorField.fill('#ff5a1f');
  await expect.poll(solid).toBe('#ff5a1f');
  await unmount();
  await renderThemed(<ThemePanel storageKey="fill" />);
  await expect.poll(solid).toBe('#ff5a1f');
});
