import '@fontsource-variable/inter';
import { afterEach, describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { toast } from '../../src/index.ts';
import { devtools } from '../helpers/browser.ts';
import { renderThemed } from '../helpers/render.tsx';
import { translatePage } from '../helpers/translator.ts';
import { FLOWS } from './flows.ts';
import { findLayoutFaults } from './in-page.ts';
import { SCREENS } from './screens.ts';
import { User } from './user.ts';

const user = new User({
  async press(keys) {
    // Radio groups choose on an arrow key only if it is still down when focus has moved, a timer later.
    await userEvent.keyboard(keys.map((key) => `{${key}>}`).join(''));
    await userEvent.keyboard(keys.map((key) => `{/${key}}`).join(''));
  },
  type: (text) => userEvent.keyboard(text),
  run: async (inPage, argument) => inPage(argument),
});

/** The browser's own setting, which moves media queries too, as a size on the root would not. */
const setTextSize = (standard: number) => devtools('Page.setFontSizes', { fontSizes: { standard } });

afterEach(async () => {
  toast.dismiss();
  await setTextSize(16);
});

describe.for([
  { setup: 'on a desktop', width: 1280, height: 720, textSize: 16, isNarrow: false },
  { setup: 'at 320px', width: 320, height: 568, textSize: 16, isNarrow: true },
  { setup: 'translated, at 200% text size', width: 1280, height: 720, textSize: 32, isNarrow: true },
])('$setup', ({ setup, width, height, textSize, isNarrow }) => {
  test.for(FLOWS.filter(({ narrowOnly }) => isNarrow || !narrowOnly))('$screen $name', async (flow) => {
    await page.viewport(width, height);
    await setTextSize(textSize);
    await expect.poll(() => matchMedia(`(width: ${width / textSize}rem)`).matches).toBe(true);
    await document.fonts.load('1rem "Inter Variable"');

    const Screen = SCREENS[flow.screen];
    document.body.style.margin = '0';
    // Tab starts from whatever last had focus, even if that is gone.
    const start = document.body.appendChild(Object.assign(document.createElement('i'), { tabIndex: -1 }));
    start.focus();
    await renderThemed(
      <>
        <style>{".dozen { --default-font-family: 'Inter Variable' }"}</style>
        <Screen />
      </>,
    );
    if (setup.startsWith('translated')) translatePage();
    await flow.run(user).finally(() => start.remove());
  });
});

test.for([
  ['Scrolls sideways: <html>', <div key="page" style={{ width: 2000, height: 10 }} />],
  [
    'Scrolls sideways: <p>',
    <p key="scroll" style={{ width: 20, whiteSpace: 'nowrap', overflow: 'auto' }}>
      Overlong
    </p>,
  ],
  [
    'Does not fit: Overlong',
    <p key="cut" style={{ width: 20, whiteSpace: 'nowrap', overflow: 'hidden' }}>
      Overlong
    </p>,
  ],
  [
    'Does not fit: Two lines',
    <p key="spill" style={{ width: 50, height: 20 }}>
      Two lines
    </p>,
  ],
])('the layout check reports "%s"', async ([fault, content]) => {
  await renderThemed(content);
  expect(findLayoutFaults().join('\n')).toContain(fault);
});
