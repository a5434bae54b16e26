import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { progress } from './Progress.css.ts';
import { Progress } from './Progress.tsx';
import DefaultExample from './examples/Default.tsx';
import IndeterminateExample from './examples/Indeterminate.tsx';
import RingExample from './examples/Ring.tsx';

const meta: Meta<typeof Progress> = {
  title: 'Components/Progress',
  component: Progress,
};
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** Without a `value`, the bar shows only that work is under way. `duration` paces it. */
export const Indeterminate: StoryObj = example(IndeterminateExample);

/** A ring shows its children in the middle. */
export const Ring: StoryObj = example(RingExample);

const COLORS = { 1: 'indigo', 2: 'green', 3: 'yellow' } as const;

export const Variants: StoryObj = {
  render: () => (
    <VariantGrid rows={valuesOf(progress, 'variant')} columns={valuesOf(progress, 'size')}>
      {(variant, size) => (
        <Progress
          aria-label="Upload"
          value={60}
          variant={variant}
          size={size}
          color={COLORS[size]}
          style={{ width: 120 }}
        />
      )}
    </VariantGrid>
  ),
};
