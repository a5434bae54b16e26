import type { Meta, StoryObj } from '@storybook/react-vite';
import { Theme, type AccentColor } from '../../src/index.ts';
import { Dashboard } from '../examples/dashboard/Dashboard.tsx';
import candy from './candy.config.json?theme';
import terminal from './console.config.json?theme';
import ledger from './ledger.config.json?theme';

const meta: Meta = {
  title: 'Examples/One dashboard, three configs',
  tags: ['!autodocs'],
  parameters: { bleed: true },
};
export default meta;

/** Storybook sets a font on every Theme, which would hide the config's. */
const CONFIG_FONT = '.dozen{--default-font-family:inherit}';

/** The same components and props each time. Only the `theme.css` from the config beside this file differs. */
function under(accent: string, css: string): StoryObj {
  return {
    render: () => (
      <Theme accentColor={accent as AccentColor} grayColor="auto" hasBackground>
        <style>{css.includes('--default-font-family:') ? css + CONFIG_FONT : css}</style>
        <Dashboard />
      </Theme>
    ),
  };
}

export const Ledger: StoryObj = under('ledger', ledger);
export const Candy: StoryObj = under('candy', candy);
export const Console: StoryObj = under('console', terminal);
