import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { badge } from './Badge.css.ts';
import { Badge } from './Badge.tsx';
import DefaultExample from './examples/Default.tsx';
import CountExample from './examples/Count.tsx';

const meta: Meta<typeof Badge> = { title: 'Components/Badge', component: Badge };
export default meta;

type Story = StoryObj<typeof Badge>;

export const Default: StoryObj = example(DefaultExample);

/** A count inside a button. */
export const Count: StoryObj = example(CountExample);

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
