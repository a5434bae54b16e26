import { addons, type State } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  theme: create({ base: 'light', brandTitle: 'Dozen', brandUrl: './', brandTarget: '_self' }),
  layoutCustomisations: {
    // Whole pages have no controls, and need the height.
    showPanel: ({ storyId }: State, isShown: boolean) => isShown && !/^(examples|tokens)-/.test(storyId),
  },
});
