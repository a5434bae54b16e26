import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { segmentedControl } from './SegmentedControl.css.ts';
import * as SegmentedControl from './SegmentedControl.tsx';
import DefaultExample from './examples/Default.tsx';
import ControlledExample from './examples/Controlled.tsx';

const meta: Meta<typeof SegmentedControl.Root> = {
  title: 'Forms/SegmentedControl',
  component: SegmentedControl.Root,
  parameters: {
    keyboard: [
      ['Tab', 'Enters the group at the chosen item, or leaves it.'],
      ['Arrow keys', 'Choose the next or previous item.'],
      ['Home or End', 'Chooses the first or last item.'],
      ['Space', 'Chooses the focused item.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof SegmentedControl.Root>;

const sample = (props: SegmentedControl.RootProps) => (
  <SegmentedControl.Root aria-label="Period" defaultValue="week" {...props}>
    <SegmentedControl.Item value="day">Day</SegmentedControl.Item>
    <SegmentedControl.Item value="week">Week</SegmentedControl.Item>
    <SegmentedControl.Item value="month">Month</SegmentedControl.Item>
  </SegmentedControl.Root>
);

export const Default: StoryObj = example(DefaultExample);

export const Controlled: StoryObj = example(ControlledExample);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(segmentedControl, 'variant')} columns={valuesOf(segmentedControl, 'size')}>
      {(variant, size) => sample({ variant, size })}
    </VariantGrid>
  ),
};

const STATES = {
  invalid: { 'aria-invalid': true },
  'read-only': { readOnly: true },
  disabled: { disabled: true },
};

export const States: Story = {
  render: () => (
    <VariantGrid rows={['surface']} columns={Object.keys(STATES) as (keyof typeof STATES)[]}>
      {(variant, state) => sample({ variant, ...STATES[state] })}
    </VariantGrid>
  ),
};
