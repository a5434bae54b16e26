import { defineConfig } from 'vitest/config';
import { projectFor } from '../helpers/projects.ts';

// The behaviour tests of forms and overlays, on the oldest React that the peer range allows.

const COMPONENTS = 'AlertDialog,Combobox,Dialog,Fieldset,Form,OneTimePasswordField,Popover,Select';

export default defineConfig({
  ...projectFor('browser', [
    'tests/oldest-react/*.test.tsx',
    'tests/overlays/{faults,places}.test.tsx',
    `src/components/{${COMPONENTS}}/*.test.tsx`,
    'src/choice/controls.test.tsx',
  ]),
  cacheDir: 'node_modules/.vite-oldest-react',
  resolve: { alias: { react: 'react-oldest', 'react-dom': 'react-dom-oldest' } },
});
