import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findFirefox } from './firefox.ts';

test('Firefox is found by FIREFOX_PATH, and then on PATH', () => {
  const folder = mkdtempSync(join(tmpdir(), 'dozen-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [usual, own] = [join(folder, 'firefox'), join(folder, 'nightly')];
  for (const file of [usual, own]) writeFileSync(file, '');

  const PATH = [join(folder, 'empty'), folder].join(delimiter);
  expect(findFirefox({ PATH })).toBe(usual);
  expect(findFirefox({ PATH, FIREFOX_PATH: own })).toBe(own);
  expect(() => findFirefox({ PATH, FIREFOX_PATH: join(folder, 'typo') })).toThrow('does not exist');
});

// A Mac's Applications folder is searched too.
test.skipIf(process.platform === 'darwin')('without Firefox, the error says what to install', () => {
  expect(() => findFirefox({ PATH: '' })).toThrow('apt-get install firefox-esr');
});
