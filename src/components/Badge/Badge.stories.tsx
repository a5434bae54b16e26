import type { Meta, StoryObj } from '@storybook/react-vite';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { badge } from './Badge.css.ts';
import { Badge } from './Badge.tsx';

const meta: Meta<typeof Badge> = {
  title: 'Components/Badge',
  component: Badge,
  args: { children: 'In review' },
};
export default meta;

type Story = StoryObj<typeof Badge>;

export const Default: Story = {};

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(badge, 'variant')} columns={valuesOf(badge, 'size')}>
      {(variant, size) => (
        <Badge variant={variant} size={size}>
          In review
        </Badge>
      )}
    </VariantGrid>
  ),
};

export const Colors: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(badge, 'variant')} columns={['green', 'amber', 'red', 'gray']}>
      {(variant, color) => (
        <Badge variant={variant} color={color}>
          <Icon name="check" size={12} />
          Status
        </Badge>
      )}
    </VariantGrid>
  ),
};
