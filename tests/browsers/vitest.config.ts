import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/browsers/*.test.ts'],
    globalSetup: 'tests/browsers/setup.ts',
    hookTimeout: 60_000,
    testTimeout: 60_000,
    expect: { poll: { timeout: 5000, interval: 20 } },
  },
});
