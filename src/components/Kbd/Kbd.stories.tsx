import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Text } from '../Text/Text.tsx';
import { kbd } from './Kbd.css.ts';
import { Kbd } from './Kbd.tsx';

const meta: Meta<typeof Kbd> = {
  title: 'Typography/Kbd',
  component: Kbd,
  args: { children: 'Shift + Tab' },
  render: (args) => (
    <Text as="p">
      Press <Kbd {...args} /> to go back.
    </Text>
  ),
};
export default meta;

type Story = StoryObj<typeof Kbd>;

export const Default: Story = {};

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(kbd, 'variant')} columns={valuesOf(kbd, 'size')}>
      {(variant, size) => (
        <Kbd variant={variant} size={size}>
          Esc
        </Kbd>
      )}
    </VariantGrid>
  ),
};
