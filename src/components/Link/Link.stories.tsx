import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { link } from './Link.css.ts';
import { Link } from './Link.tsx';
import DefaultExample from './examples/Default.tsx';
import AsChildExample from './examples/AsChild.tsx';

const meta: Meta<typeof Link> = {
  title: 'Typography/Link',
  component: Link,
  parameters: { keyboard: [['Enter', 'Follows the link.']] },
};
export default meta;

type Story = StoryObj<typeof Link>;

export const Default: StoryObj = example(DefaultExample);

/** With `asChild`, a router's link or a button looks like a link. */
export const AsChild: StoryObj = example(AsChildExample);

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
