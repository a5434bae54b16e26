import { globSync, statSync } from 'node:fs';
import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from './scripts/browser.ts';
import { BROWSER_SWEEPS, NODE_SWEEPS } from './tests/sweeps/files.ts';

const browserFiles = globSync('{src,tests}/**/*.test.tsx', {
  exclude: ['tests/{examples,oldest-react}/**', ...BROWSER_SWEEPS],
})
  .map((file) => file.replaceAll('\\', '/'))
  .sort((a, b) => statSync(b).size - statSync(a).size || a.localeCompare(b));

/** Who gets each of five files in turn. `scripts/test.ts` runs the third browser after Node, so it gets less. */
const TURNS = [1, 2, 3, 2, 1];
const instances = [1, 2, 3].map((number) => ({
  browser: 'chromium' as const,
  name: `browser ${number}`,
  include: browserFiles.filter((_, index) => TURNS[index % TURNS.length] === number),
}));

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'node',
          include: ['{src,scripts,tests}/**/*.test.ts'],
          // These have commands of their own.
          exclude: ['tests/{browsers,examples}/**', ...NODE_SWEEPS],
          testTimeout: 60_000,
        },
      },
      {
        plugins: [vanillaExtractPlugin({ identifiers: 'short' })],
        // Two processes that bundle the dependencies at once need a folder each.
        cacheDir: process.env.TEST_CACHE,
        // Listed in full, because finding one during a run reloads the page under the tests.
        optimizeDeps: {
          noDiscovery: true,
          include: [
            'react',
            'react/jsx-runtime',
            'react/jsx-dev-runtime',
            'react-dom',
            'react-dom/client',
            'react-dom/server',
            'radix-ui',
            'radix-ui/*',
            '@radix-ui/colors',
            '@radix-ui/themes',
            '@radix-ui/themes/props',
            'culori',
            'culori/fn',
            '@tanstack/react-table',
            '@tanstack/react-virtual',
            '@internationalized/date',
            '@internationalized/number',
            'old-radix-dialog',
            'old-radix-popover',
            'vitest-browser-react',
            'axe-core',
            '@guidepup/virtual-screen-reader/browser.js',
            'fast-check',
            'postcss-selector-parser',
            'react-hook-form',
            'react-router',
            'react-router/dom',
            'valibot',
            'zod',
          ],
        },
        test: {
          name: 'browser',
          setupFiles: ['tests/helpers/setup.ts'],
          // Pages that run side by side in one browser take focus from each other.
          fileParallelism: false,
          testTimeout: 30_000,
          expect: { poll: { timeout: 5000, interval: 20 } },
          browser: {
            enabled: true,
            headless: true,
            commands: {
              // Loaded on demand, because most runs do without the pipeline.
              sheetsFor: async (_, config: object) =>
                (await import('./tests/config/sheets.ts')).sheetsFor(config),
              defaultsOf: async (_, name: string) =>
                (await import('./tests/helpers/read-defaults.ts')).defaultsOf(name),
              propChoices: async () => (await import('./tests/lean/sheet.ts')).propChoices(),
              leanFor: async (_, source: string) => (await import('./tests/lean/sheet.ts')).leanFor(source),
            },
            screenshotFailures: false,
            viewport: { width: 1024, height: 768 },
            provider: playwright({ launchOptions: await launchOptions(), actionTimeout: 10_000 }),
            instances,
          },
        },
      },
    ],
  },
});
