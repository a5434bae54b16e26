import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { accordion } from './Accordion.css.ts';
import * as Accordion from './Accordion.tsx';

const meta: Meta<typeof Accordion.Root> = {
  title: 'Components/Accordion',
  component: Accordion.Root,
  subcomponents: { Item: Accordion.Item, Trigger: Accordion.Trigger, Content: Accordion.Content },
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

const QUESTIONS = [
  ['plans', 'Can I change plans?', 'Yes, at any time. We charge only for the days that you use.'],
  ['export', 'Can I export my data?', 'Every project downloads as one archive.'],
  ['seats', 'Do guests need a seat?', 'Guests read and comment for free.'],
] as const;

const items = QUESTIONS.map(([value, question, answer]) => (
  <Accordion.Item key={value} value={value}>
    <Accordion.Trigger>{question}</Accordion.Trigger>
    <Accordion.Content>{answer}</Accordion.Content>
  </Accordion.Item>
));

export const Default: Story = { args: { defaultValue: 'plans', children: items } };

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
