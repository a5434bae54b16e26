import type { StorybookConfig } from '@storybook/react-vite';
import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import { apiDocs } from './api-docs.ts';
import { configThemes } from './config-themes.ts';
import { liveTokens } from './live-tokens.ts';
import { publishedOrder } from './published-order.ts';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../{src,stories}/**/*.stories.tsx'],
  storySorts: [
    {
      method: 'alphabetical',
      order: [
        'Examples',
        ['Dashboard'],
        'Theme',
        'Tokens',
        'Layout',
        'Typography',
        'Components',
        'Forms',
        'Overlays',
        'Utilities',
      ],
    },
  ],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    // Storybook's own docgen needs the JavaScript API that TypeScript 7 dropped. `apiDocs` stands in.
    docgenServer: false,
    componentsManifest: false,
    // The Theme paints the background.
    backgrounds: false,
    sidebarOnboardingChecklist: false,
    menuOnboardingChecklist: false,
  },
  typescript: { reactDocgen: false },
  viteFinal: (vite) => ({
    ...vite,
    // Examples import from `dozen-ui`, which tsconfig.json points at the source.
    resolve: { ...vite.resolve, tsconfigPaths: true },
    plugins: [
      ...(vite.plugins ?? []),
      vanillaExtractPlugin({ identifiers: 'short' }),
      liveTokens(),
      apiDocs(),
      configThemes(),
      publishedOrder(),
    ],
    build: {
      ...vite.build,
      // Otherwise every `'use client'` gets a warning, and they bury real faults.
      rolldownOptions: { ...vite.build?.rolldownOptions, checks: { moduleLevelDirective: false } },
    },
    optimizeDeps: {
      ...vite.optimizeDeps,
      include: [
        ...(vite.optimizeDeps?.include ?? []),
        'radix-ui/*',
        '@tanstack/react-table',
        '@tanstack/react-virtual',
        'zod',
        'culori/fn',
        '@radix-ui/colors',
      ],
    },
  }),
};

export default config;
