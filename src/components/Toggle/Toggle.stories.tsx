import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { button } from '../Button/Button.css.ts';
import { Button } from '../Button/Button.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { toggle } from './Toggle.css.ts';
import { Toggle, type ToggleProps } from './Toggle.tsx';
import DefaultExample from './examples/Default.tsx';
import ControlledExample from './examples/Controlled.tsx';

const meta: Meta<typeof Toggle> = {
  title: 'Components/Toggle',
  component: Toggle,
  parameters: { keyboard: [['Enter or Space', 'Turns it on or off.']] },
};
export default meta;

type Story = StoryObj<typeof Toggle>;

export const Default: StoryObj = example(DefaultExample);

/** An icon alone needs an `aria-label`. */
export const Controlled: StoryObj = example(ControlledExample);

const STATES = {
  off: {},
  on: { defaultPressed: true },
  highContrast: { defaultPressed: true, highContrast: true },
  disabled: { disabled: true },
  'disabled on': { defaultPressed: true, disabled: true },
} satisfies Record<string, ToggleProps>;

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(toggle, 'variant')} columns={Object.keys(STATES) as (keyof typeof STATES)[]}>
      {(variant, state) => (
        <Toggle variant={variant} {...STATES[state]}>
          Pin
        </Toggle>
      )}
    </VariantGrid>
  ),
};

/** A toggle is as tall as the Button of its size. */
export const Sizes: Story = {
  render: () => (
    <Flex direction="column" gap="3">
      {valuesOf(button, 'size').map((size) => (
        <Flex key={size} gap="2">
          <Toggle size={size} aria-label="Notify me">
            <Icon name="bell" />
          </Toggle>
          <Toggle size={size} defaultPressed>
            <Icon name="bookmark" /> Saved
          </Toggle>
          <Button size={size}>Share</Button>
        </Flex>
      ))}
    </Flex>
  ),
};
