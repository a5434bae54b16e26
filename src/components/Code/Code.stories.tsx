import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { code } from './Code.css.ts';
import { Code } from './Code.tsx';
import DefaultExample from './examples/Default.tsx';
import TruncatedExample from './examples/Truncated.tsx';

const meta: Meta<typeof Code> = { title: 'Typography/Code', component: Code };
export default meta;

type Story = StoryObj<typeof Code>;

export const Default: StoryObj = example(DefaultExample);

/** A long value stays on one line. */
export const Truncated: StoryObj = example(TruncatedExample);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(code, 'variant')} columns={['1', '2', '3', '5']}>
      {(variant, size) => (
        <Code variant={variant} size={size}>
          npm test
        </Code>
      )}
    </VariantGrid>
  ),
};
