import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Text } from '../Text/Text.tsx';
import { link } from './Link.css.ts';
import { Link } from './Link.tsx';

const meta: Meta<typeof Link> = {
  title: 'Typography/Link',
  component: Link,
  args: { href: '#plans', children: 'compare the plans' },
  parameters: { keyboard: [['Enter', 'Follows the link.']] },
  render: (args) => (
    <Text as="p">
      Before you upgrade, <Link {...args} />.
    </Text>
  ),
};
export default meta;

type Story = StoryObj<typeof Link>;

export const Default: Story = {};

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(link, 'underline')} columns={['accent', 'gray', 'highContrast']}>
      {(underline, look) => (
        <Link
          href="#plans"
          underline={underline}
          color={look === 'gray' ? look : undefined}
          highContrast={look === 'highContrast'}
        >
          Pricing
        </Link>
      )}
    </VariantGrid>
  ),
};
