import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import type { Preview } from '@storybook/react-vite';
import { lazy, Suspense, type ComponentProps } from 'react';
import { orderStyles } from '../tests/helpers/order-styles.ts';
import '../src/theme/styles.ts';
import { Theme } from '../src/theme/Theme.tsx';
import { chromatic } from './chromatic.ts';
import { extractArgTypes } from './docs/arg-types.ts';
import './preview.css';
import { stayOnPage } from './stay-on-page.ts';
import { globalTypes, initialGlobals, themeProps } from './toolbar.ts';

// The docs blocks are large, and a story shown alone needs none of them.
const Container = lazy(async () => ({ default: (await import('./docs/Container.tsx')).Container }));
const Page = lazy(async () => ({ default: (await import('./docs/ReferencePage.tsx')).ReferencePage }));

stayOnPage();

const preview: Preview = {
  tags: ['autodocs'],
  // A control would show an element's insides.
  argTypes: { children: { table: { disable: true } } },
  globalTypes,
  initialGlobals,
  parameters: {
    layout: 'fullscreen',
    chromatic,
    docs: {
      // Only examples have code that is worth copying, and `example()` turns the panel on for them.
      codePanel: false,
      extractArgTypes,
      container: (props: ComponentProps<typeof Container>) => (
        <Suspense>
          <Container {...props} />
        </Suspense>
      ),
      page: Page,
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
