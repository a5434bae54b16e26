import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import type { Preview } from '@storybook/react-vite';
import { lazy, Suspense } from 'react';
import { orderStyles } from '../tests/helpers/order-styles.ts';
import '../src/theme/styles.ts';
import { Theme } from '../src/theme/Theme.tsx';
import { chromatic } from './chromatic.ts';
import { extractArgTypes, extractComponentDescription } from './docs/arg-types.ts';
import './preview.css';
import { globalTypes, initialGlobals, themeProps } from './toolbar.ts';

// The docs blocks are large, and a story shown alone needs none of them.
const Page = lazy(async () => ({ default: (await import('./docs/Page.tsx')).Page }));

const preview: Preview = {
  tags: ['autodocs'],
  globalTypes,
  initialGlobals,
  parameters: {
    layout: 'fullscreen',
    chromatic,
    docs: {
      extractArgTypes,
      extractComponentDescription,
      page: () => (
        <Suspense>
          <Page />
        </Suspense>
      ),
    },
  },
  decorators: [
    (Story, { globals, parameters, viewMode }) => {
      if (import.meta.env.DEV) orderStyles();
      // A root Theme fills the window, which is too much for one of many stories on a page.
      const minHeight = viewMode === 'docs' ? 0 : undefined;
      return (
        <Theme
          {...themeProps(globals)}
          style={{ boxSizing: 'border-box', minHeight, padding: parameters.bleed ? 0 : 24 }}
        >
          <Story />
        </Theme>
      );
    },
  ],
};

export default preview;
