import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Placeholder } from '../../../stories/helpers/Placeholder.tsx';
import { valuesOf } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { section } from './Section.css.ts';
import { Section } from './Section.tsx';
import DefaultExample from './examples/Default.tsx';
import WithContainerExample from './examples/WithContainer.tsx';

const meta: Meta<typeof Section> = { title: 'Layout/Section', component: Section };
export default meta;

type Story = StoryObj<typeof Section>;

export const Default: StoryObj = example(DefaultExample);

/** A Section spaces a page from top to bottom, and a Container from side to side. */
export const WithContainer: StoryObj = example(WithContainerExample);

export const Sizes: Story = {
  render: () => (
    <Flex gap="3" align="start" wrap="wrap">
      {valuesOf(section, 'size').map((size) => (
        <Section key={size} size={size} px="4" style={{ background: 'var(--gray-a3)' }}>
          <Placeholder>Size {size}</Placeholder>
        </Section>
      ))}
    </Flex>
  ),
};
