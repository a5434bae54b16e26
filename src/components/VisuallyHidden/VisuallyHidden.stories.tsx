import type { Meta, StoryObj } from '@storybook/react-vite';
import { Link } from '../Link/Link.tsx';
import { VisuallyHidden } from './VisuallyHidden.tsx';

const meta: Meta<typeof VisuallyHidden> = {
  title: 'Utilities/VisuallyHidden',
  component: VisuallyHidden,
  args: { children: ' about billing' },
  render: (args) => (
    <Link href="#billing">
      Read more
      <VisuallyHidden {...args} />
    </Link>
  ),
};
export default meta;

type Story = StoryObj<typeof VisuallyHidden>;

export const Default: Story = {};
