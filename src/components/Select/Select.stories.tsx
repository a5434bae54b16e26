import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Box } from '../Box/Box.tsx';
import { trigger } from './Select.css.ts';
import * as Select from './Select.tsx';
import DefaultExample from './examples/Default.tsx';
import OpenBelowExample from './examples/OpenBelow.tsx';

const { Root } = Select;

const meta: Meta<typeof Root> = {
  title: 'Forms/Select',
  component: Root,
  parameters: {
    keyboard: [
      ['Enter, Space, ↓ or ↑', 'Opens the list at the chosen item.'],
      ['↓ and ↑', 'Move through the open list.'],
      ['Home and End', 'Go to the first and last item.'],
      ['Letters', 'Go to the item that starts with them, or choose it while the list is closed.'],
      ['Enter or Space', 'Chooses the item.'],
      ['Escape', 'Closes the list.'],
      ['Tab', 'Closes the list and moves to the next control.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Root>;
type RegionProps = Select.RootProps & { trigger?: Select.TriggerProps; content?: Select.ContentProps };

function Region({ trigger, content, ...props }: RegionProps): ReactElement {
  return (
    <Select.Root defaultValue="frankfurt" {...props}>
      <Select.Trigger aria-label="Region" placeholder="Pick a region" {...trigger} />
      <Select.Content {...content}>
        <Select.Group>
          <Select.Label>Europe</Select.Label>
          <Select.Item value="dublin">Dublin</Select.Item>
          <Select.Item value="frankfurt">Frankfurt</Select.Item>
          <Select.Item value="stockholm" disabled>
            Stockholm
          </Select.Item>
        </Select.Group>
        <Select.Separator />
        <Select.Group>
          <Select.Label>Americas</Select.Label>
          <Select.Item value="oregon">Oregon</Select.Item>
          <Select.Item value="sao-paulo">São Paulo</Select.Item>
        </Select.Group>
      </Select.Content>
    </Select.Root>
  );
}

const variants = valuesOf(trigger, 'variant');

export const Default: StoryObj = example(DefaultExample);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={variants} columns={valuesOf(trigger, 'size')}>
      {(variant, size) => <Region size={size} trigger={{ variant }} />}
    </VariantGrid>
  ),
};

const STATES: Record<string, RegionProps> = {
  placeholder: { defaultValue: '' },
  invalid: { trigger: { 'aria-invalid': true } },
  readOnly: { readOnly: true },
  disabled: { disabled: true },
};

export const States: Story = {
  render: () => (
    <VariantGrid rows={variants} columns={Object.keys(STATES)}>
      {(variant, state) => <Region {...STATES[state]} trigger={{ variant, ...STATES[state]?.trigger }} />}
    </VariantGrid>
  ),
};

export const Open: Story = {
  parameters: { docs: { disable: true } },
  render: () => (
    <Box pt="9" px="4">
      <Region defaultOpen />
    </Box>
  ),
};

/** With `position="popper"` the list opens below the trigger, and is at least as wide. */
export const OpenBelow: StoryObj = example(OpenBelowExample, [Select.Root, { defaultOpen: true }]);
