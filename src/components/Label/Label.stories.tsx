import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flex } from '../Flex/Flex.tsx';
import * as TextField from '../TextField/TextField.tsx';
import { Label } from './Label.tsx';

const meta: Meta<typeof Label> = { title: 'Forms/Label', component: Label };
export default meta;

export const Default: StoryObj<typeof Label> = {
  args: { children: 'Project name' },
  render: (args) => (
    <Flex align="center" gap="3" wrap="wrap">
      <Label htmlFor="project" {...args} />
      <TextField.Root id="project" defaultValue="Harbour" />
    </Flex>
  ),
};
