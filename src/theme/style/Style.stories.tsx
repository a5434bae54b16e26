import type { Meta, StoryObj } from '@storybook/react-vite';
import { Text } from '../../components/Text/Text.tsx';
import { Style } from './Style.tsx';

const meta: Meta<typeof Style> = { title: 'Theme/Style', component: Style };
export default meta;

export const Default: StoryObj<typeof Style> = {
  args: { children: '.note { padding: var(--space-3); background: var(--accent-a3); }' },
  render: (args) => (
    <>
      <Style {...args} />
      <Text as="p" className="note">
        This note follows the CSS as you edit it.
      </Text>
    </>
  ),
};
