import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import type { Preview } from '@storybook/react-vite';
import { orderStyles } from '../src/testing/order-styles.ts';
import '../src/theme/styles.ts';
import { Theme, type ThemeProps } from '../src/theme/Theme.tsx';
import './preview.css';

const preview: Preview = {
  tags: ['autodocs'],
  parameters: { layout: 'fullscreen' },
  initialGlobals: { appearance: 'light', accentColor: 'indigo', radius: 'medium', dir: 'ltr' },
  decorators: [
    (Story, { globals, parameters }) => {
      orderStyles();
      const { appearance, accentColor, radius, dir } = globals as ThemeProps;
      return (
        <Theme
          {...{ appearance, accentColor, radius, dir }}
          style={{ boxSizing: 'border-box', padding: parameters.bleed ? 0 : 24 }}
        >
          <Story />
        </Theme>
      );
    },
  ],
};

export default preview;
