import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['examples/tests/*.test.ts'],
    globalSetup: 'examples/tests/setup.ts',
    maxWorkers: 2,
    hookTimeout: 400_000,
    testTimeout: 120_000,
    expect: { poll: { timeout: 10_000 } },
  },
});
