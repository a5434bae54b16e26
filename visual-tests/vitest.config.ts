import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['visual-tests/*.test.ts'],
    globalSetup: 'visual-tests/setup.ts',
    fileParallelism: false,
    hideSkippedTests: true,
    // A shot is two tests, so this keeps three pages busy: one works while another waits for a frame.
    maxConcurrency: 6,
    hookTimeout: 120_000,
    testTimeout: 120_000,
  },
});
