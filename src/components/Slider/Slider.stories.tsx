import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { slider } from './Slider.css.ts';
import { Slider, type SliderProps } from './Slider.tsx';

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

const example = (props: SliderProps) => (
  <Slider aria-label="Volume" defaultValue={[60]} style={{ width: 160 }} {...props} />
);

export const Default: Story = { render: (args) => example(args) };

export const Range: Story = {
  ...Default,
  args: {
    'aria-label': 'Price',
    defaultValue: [20, 80],
    thumbLabels: ['From', 'To'],
    getValueLabel: (value) => `${value} euros`,
  },
};

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(slider, 'variant')} columns={valuesOf(slider, 'size')}>
      {(variant, size) => example({ variant, size })}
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
      {(variant, state) => example({ variant, ...STATES[state] })}
    </VariantGrid>
  ),
};

export const Vertical: Story = {
  render: () => (
    <Flex gap="6" height="120px">
      {Object.entries({ Bass: 70, Middle: 40, Treble: 55 }).map(([band, level]) => (
        <Slider
          key={band}
          aria-label={band}
          orientation="vertical"
          defaultValue={[level]}
          style={{ flexGrow: 0 }}
        />
      ))}
    </Flex>
  ),
};
