import type { StorybookConfig } from '@storybook/react-vite';
import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import { readComponents } from '../scripts/api/read.ts';
import { GROUPS } from '../scripts/docs/model.ts';
import { readReference } from '../scripts/docs/reference.ts';
import { apiDocs } from './api-docs.ts';
import { configThemes } from './config-themes.ts';
import { exampleSource } from './example-source.ts';
import { liveTokens } from './live-tokens.ts';
import { publishedOrder } from './published-order.ts';
import { PAGES, PUBLIC, referenceModule, writeSite } from './site.ts';

// Read once, when Storybook starts.
const components = readComponents();
const reference = await readReference(components);
writeSite(reference);

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../{src,stories}/**/*.stories.tsx', { directory: PAGES, files: '*.mdx' }],
  staticDirs: [
    '../stories/public',
    PUBLIC,
    {
      from: '../node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
      to: '/fonts/inter.woff2',
    },
  ],
  storySorts: [
    {
      method: 'alphabetical',
      order: [
        'Introduction',
        'Overview',
        'Guides',
        reference.guides.map(({ title }) => title),
        'Examples',
        ['Dashboard'],
        'Tokens',
        ...GROUPS,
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
      exampleSource(),
      liveTokens(),
      apiDocs(components),
      referenceModule(reference),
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
