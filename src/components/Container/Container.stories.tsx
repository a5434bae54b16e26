import type { Meta, StoryObj } from '@storybook/react-vite';
import { Placeholder } from '../../../stories/helpers/Placeholder.tsx';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { container } from './Container.css.ts';
import { Container } from './Container.tsx';

const meta: Meta<typeof Container> = {
  title: 'Layout/Container',
  component: Container,
  args: { size: '1' },
  render: (args) => (
    <Container {...args}>
      <Placeholder>Content</Placeholder>
    </Container>
  ),
};
export default meta;

type Story = StoryObj<typeof Container>;

export const Default: Story = {};

export const Sizes: Story = {
  render: () => (
    <>
      {valuesOf(container, 'size').map((size) => (
        <Container key={size} size={size} mb="3">
          <Placeholder>Size {size}</Placeholder>
        </Container>
      ))}
    </>
  ),
};
