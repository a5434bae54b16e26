import { expect, test } from 'vitest';
import { findWebKit } from './webkit.ts';

test('without WebKit, the error says what is missing and what to install', () => {
  expect(() => findWebKit({ PATH: '' })).toThrow(
    /WebKitWebDriver, xvfb-run.*apt-get install webkit2gtk-driver/,
  );
});
