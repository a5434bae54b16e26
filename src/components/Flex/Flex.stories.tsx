import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Placeholder } from '../../../stories/helpers/Placeholder.tsx';
import { VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from './Flex.tsx';
import DefaultExample from './examples/Default.tsx';
import ResponsiveExample from './examples/Responsive.tsx';

const meta: Meta<typeof Flex> = { title: 'Layout/Flex', component: Flex };
export default meta;

type Story = StoryObj<typeof Flex>;

export const Default: StoryObj = example(DefaultExample);

export const Justify: Story = {
  render: () => (
    <VariantGrid rows={['start', 'center', 'end', 'between']} columns={['justify']}>
      {(justify) => (
        <Flex
          justify={justify}
          gap="2"
          p="2"
          width="min(28rem, 55vw)"
          style={{ background: 'var(--gray-a3)' }}
        >
          <Placeholder>1</Placeholder>
          <Placeholder>2</Placeholder>
          <Placeholder>3</Placeholder>
        </Flex>
      )}
    </VariantGrid>
  ),
};

/** A column on a phone, and a row from the `sm` breakpoint up. */
export const Responsive: StoryObj = example(ResponsiveExample);
