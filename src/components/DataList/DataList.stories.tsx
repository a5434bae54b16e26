import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Badge } from '../Badge/Badge.tsx';
import { Code } from '../Code/Code.tsx';
import { Link } from '../Link/Link.tsx';
import { dataList } from './DataList.css.ts';
import * as DataList from './DataList.tsx';

const meta: Meta<typeof DataList.Root> = {
  title: 'Components/DataList',
  component: DataList.Root,
  subcomponents: { Item: DataList.Item, Label: DataList.Label, Value: DataList.Value },
  render: (args) => (
    <DataList.Root {...args}>
      <DataList.Item align="center">
        <DataList.Label>Status</DataList.Label>
        <DataList.Value>
          <Badge color="green">Active</Badge>
        </DataList.Value>
      </DataList.Item>
      <DataList.Item>
        <DataList.Label>Key</DataList.Label>
        <DataList.Value>
          <Code variant="ghost">pk_7Hq2xT</Code>
        </DataList.Value>
      </DataList.Item>
      <DataList.Item>
        <DataList.Label>Owner</DataList.Label>
        <DataList.Value>
          <Link href="#mira">Mira Okafor</Link>
        </DataList.Value>
      </DataList.Item>
    </DataList.Root>
  ),
};
export default meta;

type Story = StoryObj<typeof DataList.Root>;

export const Default: Story = {};

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(dataList, 'size')} columns={valuesOf(dataList, 'orientation')}>
      {(size, orientation) => (
        <DataList.Root size={size} orientation={orientation}>
          {[
            ['Region', 'Stockholm'],
            ['Plan', 'Team'],
          ].map(([label, value]) => (
            <DataList.Item key={label}>
              <DataList.Label>{label}</DataList.Label>
              <DataList.Value>{value}</DataList.Value>
            </DataList.Item>
          ))}
        </DataList.Root>
      )}
    </VariantGrid>
  ),
};
