import { defineConfig, type ViteUserConfig } from 'vitest/config';
import main from '../../vitest.config.ts';

// The behaviour tests of forms and overlays, on the oldest React that the peer range allows.

const projects = main.test?.projects as ViteUserConfig[];
const browser = projects.find(({ test }) => test?.name === 'browser');

const COMPONENTS = 'AlertDialog,Combobox,Dialog,Fieldset,Form,OneTimePasswordField,Popover,Select';

export default defineConfig({
  ...browser,
  cacheDir: 'node_modules/.vite-oldest-react',
  resolve: { alias: { react: 'react-oldest', 'react-dom': 'react-dom-oldest' } },
  test: {
    ...browser?.test,
    include: [
      'tests/oldest-react/*.test.tsx',
      'tests/overlays/{faults,places}.test.tsx',
      `src/components/{${COMPONENTS}}/*.test.tsx`,
      'src/choice/controls.test.tsx',
    ],
    exclude: [],
  },
});
