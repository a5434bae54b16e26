import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    globalSetup: 'tests/browsers/setup.ts',
    // One for each engine, which spends most of its time waiting for keys and frames.
    maxWorkers: 2,
    projects: (['firefox', 'webkit'] as const).map((engine) => ({
      extends: false,
      test: {
        name: engine,
        provide: { engine },
        include: [`tests/browsers/{screens,${engine}}.test.ts`],
        hookTimeout: 60_000,
        testTimeout: 60_000,
        expect: { poll: { timeout: 5000, interval: 20 } },
      },
    })),
  },
});
