import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { badge } from '../Badge/Badge.css.ts';
import { Tag } from './Tag.tsx';
import DefaultExample from './examples/Default.tsx';
import StatesExample from './examples/States.tsx';

const meta: Meta<typeof Tag> = {
  title: 'Components/Tag',
  component: Tag,
  parameters: { keyboard: [['Enter, Space, Backspace, Delete', 'Removes the tag, and moves to the next.']] },
};
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** A tag without `onRemove` has no button, and a long label is cut short. */
export const States: StoryObj = example(StatesExample);

export const Variants: StoryObj = {
  render: () => (
    <VariantGrid rows={valuesOf(badge, 'variant')} columns={valuesOf(badge, 'size')}>
      {(variant, size) => (
        <Tag variant={variant} size={size} onRemove={() => {}}>
          Overdue
        </Tag>
      )}
    </VariantGrid>
  ),
};
