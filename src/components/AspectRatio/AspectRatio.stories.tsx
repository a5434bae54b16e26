import type { Meta, StoryObj } from '@storybook/react-vite';
import { PICTURE } from '../../../stories/helpers/picture.ts';
import { Box } from '../Box/Box.tsx';
import { AspectRatio } from './AspectRatio.tsx';

const meta: Meta<typeof AspectRatio> = {
  title: 'Layout/AspectRatio',
  component: AspectRatio,
  args: { ratio: 16 / 9 },
};
export default meta;

type Story = StoryObj<typeof AspectRatio>;

export const Default: Story = {
  render: (args) => (
    <Box maxWidth="360px">
      <AspectRatio {...args}>
        <img
          src={PICTURE}
          alt="Hills at dusk"
          style={{ width: '100%', height: '100%', objectFit: 'cover', borderRadius: 'var(--radius-3)' }}
        />
      </AspectRatio>
    </Box>
  ),
};
