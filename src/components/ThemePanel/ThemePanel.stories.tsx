import type { Meta, StoryObj } from '@storybook/react-vite';
import { createAccent } from '../../color/accent.ts';
import { Sample } from '../../../stories/helpers/Sample.tsx';
import { Theme } from '../../theme/Theme.tsx';
import { ThemePanel } from './ThemePanel.tsx';

const meta: Meta<typeof ThemePanel> = {
  title: 'Theme/ThemePanel',
  component: ThemePanel,
  render: (args) => (
    <>
      <Sample title="Team plan" />
      <ThemePanel {...args} />
    </>
  ),
  parameters: {
    docs: { story: { inline: false, height: '800px' } },
    keyboard: [
      ['T', 'Opens the panel and moves focus into it, or closes it and gives focus back.'],
      ['Escape', 'Closes the panel from inside.'],
      ['Tab', 'Moves to the next setting.'],
      ['Arrow keys', 'Choose the next or previous value.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof ThemePanel>;

export const Default: Story = {};

const brand = createAccent('#ff5a1f');

/** Any CSS colour becomes a full scale. The generator loads when it is first needed. */
export const CustomColor: Story = {
  decorators: [
    (Story) => (
      <Theme accentColor={brand} grayColor="auto" radius="large">
        <Story />
      </Theme>
    ),
  ],
};

export const Closed: Story = {
  args: { defaultOpen: false },
  parameters: { docs: { story: { height: '280px' } } },
};
