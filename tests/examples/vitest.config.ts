import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/examples/*.test.ts'],
    globalSetup: 'tests/examples/setup.ts',
    maxWorkers: 2,
    hookTimeout: 400_000,
    testTimeout: 120_000,
    expect: { poll: { timeout: 10_000 } },
  },
});
