import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { accordion } from './Accordion.css.ts';
import * as Accordion from './Accordion.tsx';
import DefaultExample from './examples/Default.tsx';
import MultipleExample from './examples/Multiple.tsx';

const meta: Meta<typeof Accordion.Root> = {
  title: 'Components/Accordion',
  component: Accordion.Root,
  parameters: {
    keyboard: [
      ['Enter or Space', 'Opens or closes the section.'],
      ['Up or Down', 'Moves to the previous or next heading.'],
      ['Home or End', 'Moves to the first or last heading.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Accordion.Root>;

export const Default: StoryObj = example(DefaultExample);

/** With `type="multiple"`, several sections can be open, and the value is a list. */
export const Multiple: StoryObj = example(MultipleExample);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(accordion, 'variant')} columns={['1', '3']}>
      {(variant, size) => (
        <Accordion.Root variant={variant} size={size} defaultValue="open" style={{ width: 200 }}>
          <Accordion.Item value="open">
            <Accordion.Trigger>Shipping</Accordion.Trigger>
            <Accordion.Content aria-labelledby={undefined} aria-label={`Shipping, ${variant} ${size}`}>
              Two days.
            </Accordion.Content>
          </Accordion.Item>
          <Accordion.Item value="off" disabled>
            <Accordion.Trigger>Returns</Accordion.Trigger>
          </Accordion.Item>
        </Accordion.Root>
      )}
    </VariantGrid>
  ),
};
