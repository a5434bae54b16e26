import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { progress } from './Progress.css.ts';
import { Progress } from './Progress.tsx';

const meta: Meta<typeof Progress> = {
  title: 'Components/Progress',
  component: Progress,
  args: { value: 60, 'aria-label': 'Upload' },
};
export default meta;

type Story = StoryObj<typeof Progress>;

export const Default: Story = {};

const COLORS = { 1: 'indigo', 2: 'green', 3: 'yellow' } as const;

export const Variants: Story = {
  render: (args) => (
    <VariantGrid rows={valuesOf(progress, 'variant')} columns={valuesOf(progress, 'size')}>
      {(variant, size) => (
        <Progress {...args} variant={variant} size={size} color={COLORS[size]} style={{ width: 120 }} />
      )}
    </VariantGrid>
  ),
};

/** Without a `value`, the bar shows only that work is under way. `duration` paces it. */
export const Indeterminate: Story = {
  render: () => (
    <Flex direction="column" gap="4">
      <Progress aria-label="Connecting" />
      <Progress aria-label="Deploying" duration="20s" />
    </Flex>
  ),
};

export const Ring: Story = {
  render: () => (
    <VariantGrid rows={['0', '35', '100']} columns={valuesOf(progress, 'size')}>
      {(value, size) => (
        <Progress shape="ring" aria-label="Upload" size={size} value={Number(value)}>
          {size === '1' ? undefined : `${value}%`}
        </Progress>
      )}
    </VariantGrid>
  ),
};
