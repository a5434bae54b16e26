import * as Radix from '@radix-ui/themes';
import radixCss from '@radix-ui/themes/styles.css?raw';
import { expect, test } from 'vitest';
import { render } from 'vitest-browser-react';
import * as Dozen from '../../../index.ts';
import { renderThemed } from '../../../testing/render.tsx';

const SIZES = ['1', '2', '3'];

function Controls({ from }: { from: any }) {
  return SIZES.flatMap((size) => [
    ...['Checkbox', 'Switch', 'Radio', 'Slider'].map((name) => {
      const Control = from[name];
      return (
        <div key={name + size} data-box={`${name} ${size}`} style={{ width: 600 }}>
          <Control size={size} {...{ Radio: { value: 'a' }, Slider: { defaultValue: [50] } }[name]} />
        </div>
      );
    }),
    ...['CheckboxGroup', 'RadioGroup', 'CheckboxCards', 'RadioCards', 'SegmentedControl'].map((name) => {
      const { Root, Item } = from[name];
      return (
        <div key={name + size} data-box={`${name} ${size}`} style={{ width: 600 }}>
          <Root size={size}>
            <Item value="a">Inbox</Item>
            <Item value="b">Drafts</Item>
          </Root>
        </div>
      );
    }),
  ]);
}

function measure(): Record<string, number> {
  const sizes: Record<string, number> = {};
  for (const box of document.querySelectorAll<HTMLElement>('[data-box]')) {
    const parts = { root: box.firstElementChild!, control: box.querySelector('button,input,[role=slider]')! };
    for (const [part, element] of Object.entries(parts))
      for (const side of ['width', 'height'] as const)
        sizes[`${box.dataset.box} ${part} ${side}`] = element.getBoundingClientRect()[side];
  }
  return sizes;
}

test('boxes are within 1px of Radix Themes, but for the 24px between small targets', async () => {
  const font = { '--default-font-family': 'sans-serif' } as object;
  const dozen = await renderThemed(<Controls from={Dozen} />, { style: font });
  const ours = measure();
  await dozen.unmount();

  await render(
    <Radix.Theme style={font}>
      <style>{radixCss}</style>
      <Controls from={Radix} />
    </Radix.Theme>,
  );
  const misses = Object.entries(measure())
    .filter(([key, size]) => Math.abs(ours[key]! - size) > 1)
    .map(([key, size]) => `${key}: ${ours[key]} for ${size}`);
  expect(misses).toEqual(['CheckboxGroup 1 root height: 40 for 36', 'RadioGroup 1 root height: 40 for 36']);
});
