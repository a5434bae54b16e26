import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { cardSurface } from '../../looks/card.css.ts';
import { cards } from '../../choice/cards.css.ts';
import * as RadioCards from './RadioCards.tsx';
import DefaultExample from './examples/Default.tsx';
import ControlledExample from './examples/Controlled.tsx';

const meta: Meta<typeof RadioCards.Root> = {
  title: 'Forms/RadioCards',
  component: RadioCards.Root,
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

type Story = StoryObj<typeof RadioCards.Root>;

const sample = (props: RadioCards.RootProps) => (
  <RadioCards.Root aria-label="Billing period" defaultValue="yearly" columns="2" gap="2" {...props}>
    <RadioCards.Item value="monthly">Monthly</RadioCards.Item>
    <RadioCards.Item value="yearly">Yearly</RadioCards.Item>
  </RadioCards.Root>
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
