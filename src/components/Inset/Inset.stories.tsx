import type { Meta, StoryObj } from '@storybook/react-vite';
import { PICTURE } from '../../../stories/helpers/picture.ts';
import { Card } from '../Card/Card.tsx';
import * as Table from '../Table/Table.tsx';
import { Text } from '../Text/Text.tsx';
import { Inset } from './Inset.tsx';

const meta: Meta<typeof Inset> = {
  title: 'Layout/Inset',
  component: Inset,
  args: { side: 'top', clip: 'padding-box', pb: 'current' },
};
export default meta;

type Story = StoryObj<typeof Inset>;

export const Default: Story = {
  render: (args) => (
    <Card size="2" style={{ maxWidth: 280 }}>
      <Inset {...args}>
        <img
          src={PICTURE}
          alt="Hills at dusk"
          style={{ display: 'block', width: '100%', height: 140, objectFit: 'cover' }}
        />
      </Inset>
      <Text as="p" size="2">
        The ridge path is open again, and takes about three hours.
      </Text>
    </Card>
  ),
};

/** The outer cells of a table line up with the text of the container. */
export const AroundTable: Story = {
  render: () => (
    <Card size="3" style={{ maxWidth: 360 }}>
      <Text as="p" weight="bold">
        Usage
      </Text>
      <Inset side="x" mt="2">
        <Table.Root>
          <Table.Body>
            {[
              ['Builds', '1,204'],
              ['Storage', '18 GB'],
            ].map(([name, amount]) => (
              <Table.Row key={name}>
                <Table.RowHeaderCell>{name}</Table.RowHeaderCell>
                <Table.Cell justify="end">{amount}</Table.Cell>
              </Table.Row>
            ))}
          </Table.Body>
        </Table.Root>
      </Inset>
      <Text as="p" size="2" color="gray" mt="4">
        Resets on the first of each month.
      </Text>
    </Card>
  ),
};
