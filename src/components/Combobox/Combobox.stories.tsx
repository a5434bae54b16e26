import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { fieldFrame } from '../../field/frame.css.ts';
import { Combobox } from './Combobox.tsx';
import type { ComboboxItem, ComboboxProps } from './types.ts';
import DefaultExample from './examples/Default.tsx';
import OpenMultipleExample from './examples/OpenMultiple.tsx';
import TenThousandItemsExample from './examples/TenThousandItems.tsx';

const cities = [
  { value: 'ber', label: 'Berlin', group: 'Europe' },
  { value: 'krk', label: 'Kraków', group: 'Europe' },
  { value: 'zrh', label: 'Zürich', group: 'Europe', disabled: true },
  { value: 'nyc', label: 'New York', group: 'Americas', keywords: ['Manhattan'] },
  { value: 'sao', label: 'São Paulo', group: 'Americas' },
];

const meta: Meta<typeof Combobox> = {
  title: 'Forms/Combobox',
  component: Combobox,
  parameters: {
    keyboard: [
      ['↓ and ↑', 'Open the list, and move through it.'],
      ['Alt + ↓ or ↑', 'Opens or closes the list.'],
      ['Page Down and Page Up', 'Move by ten items.'],
      ['Home and End', 'Go to the first and last item, or move the caret in a search.'],
      ['Enter', 'Chooses the highlighted item.'],
      ['Escape', 'Closes the list and drops the search.'],
      ['Backspace', 'Removes the last chip, if the input is empty.'],
      ['← and →', 'Move among the chips, where Delete removes one.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Combobox>;

const city = { items: cities, 'aria-label': 'City', style: { width: 220 } };

export const Default: StoryObj = example(DefaultExample);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(fieldFrame, 'variant')} columns={valuesOf(fieldFrame, 'size')}>
      {(variant, size) => (
        <Flex direction="column" gap="2">
          <Combobox {...city} variant={variant} size={size} defaultValue="ber" />
          <Combobox {...city} variant={variant} size={size} multiple defaultValue={['ber']} />
        </Flex>
      )}
    </VariantGrid>
  ),
};

const STATES: Record<string, Partial<ComboboxProps<ComboboxItem, boolean>>> = {
  invalid: { 'aria-invalid': true },
  readOnly: { readOnly: true },
  disabled: { disabled: true },
};

export const States: Story = {
  render: () => (
    <VariantGrid rows={Object.keys(STATES)} columns={['single', 'multiple']}>
      {(state, kind) => (
        <Combobox
          {...city}
          {...STATES[state]}
          multiple={kind === 'multiple'}
          defaultValue={kind === 'multiple' ? ['ber', 'krk', 'sao'] : 'ber'}
        />
      )}
    </VariantGrid>
  ),
};

export const Open: StoryObj = example(DefaultExample, [Combobox, { defaultOpen: true, defaultValue: 'krk' }]);

/** Under `multiple` the list stays open, and `renderItem` fills each row. */
export const OpenMultiple: StoryObj = example(OpenMultipleExample, [Combobox, { defaultOpen: true }]);

export const OpenLoading: StoryObj = example(DefaultExample, [
  Combobox,
  { defaultOpen: true, items: [], loading: true },
]);

/** Only the rows in view are rendered. */
export const TenThousandItems: StoryObj = example(TenThousandItemsExample);
