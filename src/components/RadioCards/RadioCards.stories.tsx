import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { cardSurface } from '../../looks/card.css.ts';
import { cards } from '../../choice/cards.css.ts';
import { Text } from '../Text/Text.tsx';
import * as RadioCards from './RadioCards.tsx';

const meta: Meta<typeof RadioCards.Root> = {
  title: 'Forms/RadioCards',
  component: RadioCards.Root,
  subcomponents: { Item: RadioCards.Item },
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

const example = (props: RadioCards.RootProps) => (
  <RadioCards.Root aria-label="Billing period" defaultValue="yearly" columns="2" gap="2" {...props}>
    <RadioCards.Item value="monthly">Monthly</RadioCards.Item>
    <RadioCards.Item value="yearly">Yearly</RadioCards.Item>
  </RadioCards.Root>
);

export const Default: Story = {
  render: (args) => (
    <RadioCards.Root aria-label="Plan" defaultValue="Team" style={{ maxWidth: 680 }} {...args}>
      {Object.entries({
        Solo: 'One seat, 5 GB',
        Team: 'Ten seats, 100 GB',
        Company: 'Any number of seats',
      }).map(([name, detail]) => (
        <RadioCards.Item key={name} value={name}>
          <Flex as="span" direction="column" width="100%">
            <Text weight="medium">{name}</Text>
            <Text color="gray">{detail}</Text>
          </Flex>
        </RadioCards.Item>
      ))}
    </RadioCards.Root>
  ),
};

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(cardSurface, 'variant')} columns={valuesOf(cards, 'size')}>
      {(variant, size) => example({ variant, size })}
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
      {(variant, state) => example({ variant, ...STATES[state] })}
    </VariantGrid>
  ),
};
