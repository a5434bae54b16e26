import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Text } from '../Text/Text.tsx';
import { code } from './Code.css.ts';
import { Code } from './Code.tsx';

const meta: Meta<typeof Code> = {
  title: 'Typography/Code',
  component: Code,
  args: { children: 'dozen build' },
  render: (args) => (
    <Text as="p">
      Run <Code {...args} /> after the tokens change.
    </Text>
  ),
};
export default meta;

type Story = StoryObj<typeof Code>;

export const Default: Story = {};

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
