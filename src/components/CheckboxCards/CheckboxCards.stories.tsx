import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { cardSurface } from '../../looks/card.css.ts';
import { cards } from '../../choice/cards.css.ts';
import * as CheckboxCards from './CheckboxCards.tsx';
import DefaultExample from './examples/Default.tsx';
import ControlledExample from './examples/Controlled.tsx';

const meta: Meta<typeof CheckboxCards.Root> = {
  title: 'Forms/CheckboxCards',
  component: CheckboxCards.Root,
  parameters: {
    keyboard: [
      ['Tab', 'Enters or leaves the group.'],
      ['Arrow keys', 'Move to the next or previous item.'],
      ['Home or End', 'Moves to the first or last item.'],
      ['Space', 'Checks or clears the focused item.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof CheckboxCards.Root>;

const sample = (props: CheckboxCards.RootProps) => (
  <CheckboxCards.Root aria-label="Extras" defaultValue={['backups']} columns="200px" gap="2" {...props}>
    <CheckboxCards.Item value="backups">Backups</CheckboxCards.Item>
    <CheckboxCards.Item value="alerts">Alerts</CheckboxCards.Item>
  </CheckboxCards.Root>
);

export const Default: StoryObj = example(DefaultExample);

export const Controlled: StoryObj = example(ControlledExample);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(cardSurface, 'variant')} columns={valuesOf(cards, 'size')}>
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
