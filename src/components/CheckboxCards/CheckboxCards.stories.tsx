import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { cardSurface } from '../../looks/card.css.ts';
import { cards } from '../../choice/cards.css.ts';
import { Text } from '../Text/Text.tsx';
import * as CheckboxCards from './CheckboxCards.tsx';

const meta: Meta<typeof CheckboxCards.Root> = {
  title: 'Forms/CheckboxCards',
  component: CheckboxCards.Root,
  subcomponents: { Item: CheckboxCards.Item },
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

const example = (props: CheckboxCards.RootProps) => (
  <CheckboxCards.Root aria-label="Extras" defaultValue={['backups']} columns="200px" gap="2" {...props}>
    <CheckboxCards.Item value="backups">Backups</CheckboxCards.Item>
    <CheckboxCards.Item value="alerts">Alerts</CheckboxCards.Item>
  </CheckboxCards.Root>
);

export const Default: Story = {
  render: (args) => (
    <CheckboxCards.Root aria-label="Extras" defaultValue={['Backups']} style={{ maxWidth: 680 }} {...args}>
      {Object.entries({
        Backups: 'Kept for 30 days',
        Alerts: 'By email or text',
        Support: 'Replies in an hour',
      }).map(([name, detail]) => (
        <CheckboxCards.Item key={name} value={name}>
          <Flex as="span" direction="column" width="100%">
            <Text weight="medium">{name}</Text>
            <Text color="gray">{detail}</Text>
          </Flex>
        </CheckboxCards.Item>
      ))}
    </CheckboxCards.Root>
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
