import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { weight } from '../../props/typography.ts';
import { text } from './Text.css.ts';
import { Text } from './Text.tsx';

const meta: Meta<typeof Text> = {
  title: 'Typography/Text',
  component: Text,
  args: { children: 'Invoices go out on the first of each month.' },
};
export default meta;

type Story = StoryObj<typeof Text>;

export const Default: Story = {};

export const Sizes: Story = {
  render: () => (
    <Flex direction="column" gap="2">
      {valuesOf(text, 'size').map((size) => (
        <Text key={size} size={size}>
          Paid in full
        </Text>
      ))}
    </Flex>
  ),
};

export const WeightsAndColors: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(weight, 'weight')} columns={['gray', 'indigo', 'amber', 'red']}>
      {(name, color) => (
        <Text weight={name} color={color}>
          Overdue
        </Text>
      )}
    </VariantGrid>
  ),
};

export const Wrapping: Story = {
  render: () => (
    <Flex direction="column" gap="4" maxWidth="17rem">
      <Text truncate>Truncated text stays on one line, however long it runs.</Text>
      <Text wrap="balance">Balanced text makes its lines equal in length.</Text>
    </Flex>
  ),
};
