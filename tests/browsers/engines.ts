import type { Browser } from './browser.ts';
import { findFirefox, launchFirefox } from './firefox.ts';
import { findWebKit, launchWebKit } from './webkit.ts';

export type Engine = 'firefox' | 'webkit';

/** `find` throws an error that says what to install. */
export const ENGINES: Record<Engine, { find: () => string; launch: () => Promise<Browser> }> = {
  firefox: { find: findFirefox, launch: launchFirefox },
  webkit: { find: findWebKit, launch: launchWebKit },
};
