import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { slider } from './Slider.css.ts';
import { Slider, type SliderProps } from './Slider.tsx';
import DefaultExample from './examples/Default.tsx';
import RangeExample from './examples/Range.tsx';
import VerticalExample from './examples/Vertical.tsx';

const meta: Meta<typeof Slider> = {
  title: 'Forms/Slider',
  component: Slider,
  parameters: {
    keyboard: [
      ['Tab', 'Moves to the next thumb.'],
      ['Arrow keys', 'Move the thumb by one step, or by ten with Shift.'],
      ['Page Up or Page Down', 'Moves the thumb by ten steps.'],
      ['Home or End', 'Moves the thumb to the lowest or highest value.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Slider>;

const sample = (props: SliderProps) => (
  <Slider aria-label="Volume" defaultValue={[60]} style={{ width: 160 }} {...props} />
);

export const Default: StoryObj = example(DefaultExample);

/** Two values make a range. Name each thumb, and say how a value is read out. */
export const Range: StoryObj = example(RangeExample);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(slider, 'variant')} columns={valuesOf(slider, 'size')}>
      {(variant, size) => sample({ variant, size })}
    </VariantGrid>
  ),
};

const STATES = {
  invalid: { 'aria-invalid': true },
  'read-only': { readOnly: true },
  disabled: { disabled: true },
  amber: { color: 'amber' },
} as const;

export const States: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(slider, 'variant')} columns={Object.keys(STATES) as (keyof typeof STATES)[]}>
      {(variant, state) => sample({ variant, ...STATES[state] })}
    </VariantGrid>
  ),
};

export const Vertical: StoryObj = example(VerticalExample);
