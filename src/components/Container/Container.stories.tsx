import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Placeholder } from '../../../stories/helpers/Placeholder.tsx';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { container } from './Container.css.ts';
import { Container } from './Container.tsx';
import DefaultExample from './examples/Default.tsx';
import BannerExample from './examples/Banner.tsx';

const meta: Meta<typeof Container> = { title: 'Layout/Container', component: Container };
export default meta;

type Story = StoryObj<typeof Container>;

export const Default: StoryObj = example(DefaultExample);

/** A background spans the window, while its content keeps to the column. */
export const Banner: StoryObj = example(BannerExample);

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
