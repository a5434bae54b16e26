import { afterEach, beforeEach, expect, vi } from 'vitest';
import { page } from 'vitest/browser';
import '../../src/theme/styles.ts';
import { warned } from '../../src/warn.ts';
import { emulateMedia } from './browser.ts';
import { orderStyles } from './order-styles.ts';
import { takeWarnings, warnings } from './warnings.ts';

beforeEach(async () => {
  orderStyles();
  warned.clear();
  for (const level of ['warn', 'error'] as const) {
    vi.spyOn(console, level).mockImplementation((...parts: unknown[]) =>
      warnings.push(parts.map(String).join(' ')),
    );
  }
  if (innerWidth !== 1024 || innerHeight !== 768) await page.viewport(1024, 768);
});

afterEach(async () => {
  vi.restoreAllMocks();
  await emulateMedia({});
  expect(takeWarnings(), 'console warnings').toEqual([]);
});
