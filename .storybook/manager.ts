import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { addons, type State } from 'storybook/manager-api';
import { lookOf } from './look.ts';

addons.setConfig({
  theme: lookOf('light'),
  layoutCustomisations: {
    // Whole pages have no controls, and need the height.
    showPanel: ({ storyId }: State, isShown: boolean) => isShown && !/^(examples|tokens)-/.test(storyId),
  },
});

// The frame follows the toolbar's Appearance.
addons.register('dozen/appearance', (api) => {
  const follow = ({ globals }: { globals: { appearance?: string } }): void => {
    const prefersDark = globals.appearance === 'system' && matchMedia('(prefers-color-scheme: dark)').matches;
    api.setOptions({ theme: lookOf(globals.appearance === 'dark' || prefersDark ? 'dark' : 'light') });
  };
  api.on(SET_GLOBALS, follow);
  api.on(GLOBALS_UPDATED, follow);
});
