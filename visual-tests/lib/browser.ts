import { resolve } from 'node:path';
import { chromium, type Browser } from 'playwright';
import { hasPinnedBrowser, launchOptions } from '../../scripts/browser.ts';

/** Pictures from any other browser differ from the baselines. */
export const hasBaselines: boolean = hasPinnedBrowser && !process.env.CHROME_PATH;

export const NO_BASELINES =
  'Baselines exist only for the pinned Chromium: use Linux x64, and leave CHROME_PATH unset.';

const STEADY_PIXELS = [
  '--disable-lcd-text',
  // Redrawing part of a tile gives other edges than drawing all of it.
  '--disable-partial-raster',
  // Skia otherwise picks its routines by processor.
  '--disable-skia-runtime-opts',
];

/** Starts the project's browser, cut off from the machine's fonts and language. */
export async function launchSteadyBrowser(): Promise<Browser> {
  const { args = [], env = process.env, ...options } = await launchOptions();
  const fonts = hasBaselines && { FONTCONFIG_FILE: resolve('visual-tests/fonts.conf') };
  return chromium.launch({
    ...options,
    args: [...args, ...STEADY_PIXELS],
    env: { ...env, ...fonts, FC_LANG: 'en', LANGUAGE: 'en_US', LC_ALL: 'C.UTF-8' },
  });
}
