import type { Meta, StoryObj } from '@storybook/react-vite';
import { Placeholder } from '../../../stories/helpers/Placeholder.tsx';
import { Box } from '../Box/Box.tsx';
import { Grid } from './Grid.tsx';

const meta: Meta<typeof Grid> = {
  title: 'Layout/Grid',
  component: Grid,
  args: { columns: { initial: '2', sm: '3' }, gap: '3' },
  render: (args) => (
    <Grid {...args}>
      {[1, 2, 3, 4, 5, 6].map((cell) => (
        <Placeholder key={cell}>{cell}</Placeholder>
      ))}
    </Grid>
  ),
};
export default meta;

type Story = StoryObj<typeof Grid>;

export const Default: Story = {};

export const Areas: Story = {
  render: () => (
    <Grid areas="'header header' 'nav main'" columns="1fr 3fr" rows="auto 8rem" gap="3">
      {['header', 'nav', 'main'].map((area) => (
        <Box key={area} gridArea={area}>
          <Placeholder>{area}</Placeholder>
        </Box>
      ))}
    </Grid>
  ),
};
