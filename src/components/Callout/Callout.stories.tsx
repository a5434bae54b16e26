import type { Meta, StoryObj } from '@storybook/react-vite';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Link } from '../Link/Link.tsx';
import { callout } from './Callout.css.ts';
import * as Callout from './Callout.tsx';

const meta: Meta<typeof Callout.Root> = {
  title: 'Components/Callout',
  component: Callout.Root,
  subcomponents: { Icon: Callout.Icon, Text: Callout.Text },
  render: (args) => (
    <Callout.Root {...args}>
      <Callout.Icon>
        <Icon name="info" />
      </Callout.Icon>
      <Callout.Text>
        Your trial ends on Friday. <Link href="#plans">Choose a plan</Link> to keep your projects.
      </Callout.Text>
    </Callout.Root>
  ),
};
export default meta;

type Story = StoryObj<typeof Callout.Root>;

export const Default: Story = {};

const COLORS = { 1: 'green', 2: 'amber', 3: 'red' } as const;

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(callout, 'variant')} columns={valuesOf(callout, 'size')}>
      {(variant, size) => (
        <Callout.Root variant={variant} size={size} color={COLORS[size]}>
          <Callout.Icon>
            <Icon name="info" />
          </Callout.Icon>
          <Callout.Text>Notice</Callout.Text>
        </Callout.Root>
      )}
    </VariantGrid>
  ),
};
