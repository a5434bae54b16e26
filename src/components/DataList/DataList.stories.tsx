import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { dataList } from './DataList.css.ts';
import * as DataList from './DataList.tsx';
import DefaultExample from './examples/Default.tsx';
import ResponsiveExample from './examples/Responsive.tsx';

const meta: Meta<typeof DataList.Root> = { title: 'Components/DataList', component: DataList.Root };
export default meta;

type Story = StoryObj<typeof DataList.Root>;

export const Default: StoryObj = example(DefaultExample);

/** Labels stand above their values on a phone, and beside them from `sm` up. */
export const Responsive: StoryObj = example(ResponsiveExample);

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
