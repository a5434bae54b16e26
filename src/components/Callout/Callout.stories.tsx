import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { callout } from './Callout.css.ts';
import * as Callout from './Callout.tsx';
import DefaultExample from './examples/Default.tsx';
import FailureExample from './examples/Failure.tsx';

const meta: Meta<typeof Callout.Root> = { title: 'Components/Callout', component: Callout.Root };
export default meta;

type Story = StoryObj<typeof Callout.Root>;

export const Default: StoryObj = example(DefaultExample);

/** Give a message that appears after an action `role="alert"`, so that it is read out. */
export const Failure: StoryObj = example(FailureExample);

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
