import { expect, onTestFinished, test } from 'vitest';
import * as Dozen from '../../src/index.ts';
import { styleOf } from '../helpers/browser.ts';
import { renderThemed } from '../helpers/render.tsx';

const { OneTimePasswordField, PasswordToggleField } = Dozen;

/** Applies the rules that are meant for iOS alone. */
function imitateIos(): void {
  const rules = [...document.styleSheets]
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSSupportsRule && rule.conditionText.includes('touch-callout'))
    .flatMap((rule) => [...(rule as CSSSupportsRule).cssRules].map(({ cssText }) => cssText));
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = rules.join('');
  onTestFinished(() => style.remove());
}

test.for(['1', '2', '3'] as const)(
  'on iOS alone, size %s text controls have 16px text and their usual height',
  async (size) => {
    const { container } = await renderThemed(
      <main>
        <Dozen.TextField.Root size={size} />
        <Dozen.TextField.Root size={size} type="date" />
        <Dozen.TextArea size={size} rows={5} />
        <Dozen.Combobox size={size} aria-label="Fruit" items={[]} />
        <PasswordToggleField.Root size={size}>
          <PasswordToggleField.Input />
        </PasswordToggleField.Root>
        <OneTimePasswordField.Root size={size}>
          <OneTimePasswordField.Input />
        </OneTimePasswordField.Root>
      </main>,
      { scaling: '90%' },
    );
    const inputs = [...container.querySelectorAll(':is(input,textarea):not([aria-hidden],[type=hidden])')];
    const sizes = () => inputs.map((input) => parseFloat(styleOf(input).fontSize));
    const heights = () => [...container.querySelectorAll('main > *')].map((each) => each.clientHeight);
    const before = heights();
    expect(Math.max(...sizes())).toBeLessThan(16);
    imitateIos();
    expect(sizes()).toEqual([16, 16, 16, 16, 16, 16]);
    expect(heights()).toEqual(before);
  },
);

test.for(['light', 'dark'] as const)(
  'fills are kept for print, except under pale text (%s)',
  async (appearance) => {
    const { container } = await renderThemed(
      <>
        <Dozen.Checkbox data-shape defaultChecked />
        <Dozen.Radio data-shape value="a" defaultChecked />
        <Dozen.Switch data-shape defaultChecked />
        <Dozen.Slider data-shape />
        <Dozen.Progress data-shape value={50} />
        <Dozen.Separator data-shape />
        <Dozen.Toggle data-fill>Bold</Dozen.Toggle>
        <Dozen.Button data-fill>Save</Dozen.Button>
        <Dozen.Badge data-fill>New</Dozen.Badge>
        <Dozen.TextField.Root data-fill />
        <Dozen.SegmentedControl.Root data-fill />
      </>,
      { appearance },
    );
    const modes = (selector) =>
      new Set([...container.querySelectorAll(selector)].map((each) => styleOf(each).printColorAdjust));
    expect(modes('[data-shape]')).toEqual(new Set(['exact']));
    expect(modes('[data-fill]')).toEqual(new Set([appearance === 'light' ? 'exact' : 'economy']));
  },
);
