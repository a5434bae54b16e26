import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { FIELD_STATES, fieldStates } from '../../../stories/helpers/field-states.ts';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Button } from '../Button/Button.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { fieldFrame } from '../../field/frame.css.ts';
import * as TextField from './TextField.tsx';
import DefaultExample from './examples/Default.tsx';
import InFormExample from './examples/InForm.tsx';

const meta: Meta<typeof TextField.Root> = {
  title: 'Forms/TextField',
  component: TextField.Root,
  parameters: {
    keyboard: [
      ['Tab', 'Moves to the input, and on to any control in its slots.'],
      ['Enter', 'Submits the form around it.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof TextField.Root>;

const variants = valuesOf(fieldFrame, 'variant');

export const Default: StoryObj = example(DefaultExample);

/** Inside a `Form.Field` it gets its name, its label and its messages. */
export const InForm: StoryObj = example(InFormExample);

/** Each size lines up with the Button of that size. */
export const Variants: Story = {
  render: () => (
    <VariantGrid rows={variants} columns={valuesOf(fieldFrame, 'size')}>
      {(variant, size) => (
        <Flex gap="2">
          <TextField.Root
            aria-label="Email"
            placeholder="Email"
            variant={variant}
            size={size}
            style={{ width: '9rem' }}
          >
            <TextField.Slot>
              <Icon name="mail" size={size === '1' ? 14 : 16} />
            </TextField.Slot>
          </TextField.Root>
          <Button size={size}>Invite</Button>
        </Flex>
      )}
    </VariantGrid>
  ),
};

export const States: Story = {
  render: () => (
    <VariantGrid rows={variants} columns={fieldStates}>
      {(variant, state) => (
        <TextField.Root
          aria-label="City"
          defaultValue="Lisbon"
          variant={variant}
          style={{ width: '9rem' }}
          {...FIELD_STATES[state]}
        />
      )}
    </VariantGrid>
  ),
};
