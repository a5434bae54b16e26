import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button } from '../Button/Button.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { Text } from '../Text/Text.tsx';
import * as TextField from '../TextField/TextField.tsx';
import * as Dialog from './Dialog.tsx';

const meta: Meta<typeof Dialog.Content> = {
  title: 'Overlays/Dialog',
  component: Dialog.Content,
  subcomponents: {
    Root: Dialog.Root,
    Trigger: Dialog.Trigger,
    Title: Dialog.Title,
    Description: Dialog.Description,
    Close: Dialog.Close,
  },
  parameters: {
    keyboard: [
      ['Enter or Space', 'On the trigger, opens the dialog and focuses its first control.'],
      ['Tab or Shift+Tab', 'Moves between its controls, and wraps around.'],
      ['Escape', 'Closes it, and returns focus to what opened it.'],
    ],
  },
  render: (args, { parameters }) => (
    <Dialog.Root defaultOpen={parameters.open as boolean | undefined}>
      <Dialog.Trigger>
        <Button>Edit profile</Button>
      </Dialog.Trigger>
      <Dialog.Content {...args}>
        <Dialog.Title>Edit profile</Dialog.Title>
        <Dialog.Description size="2" mb="4" color="gray">
          Everyone in your workspace can see these details.
        </Dialog.Description>
        <Text as="label" size="2" weight="medium">
          Name
          <TextField.Root mt="1" placeholder="Mira Okafor" />
        </Text>
        <Flex gap="3" mt="5" justify="end">
          <Dialog.Close>
            <Button variant="soft" color="gray">
              Cancel
            </Button>
          </Dialog.Close>
          <Dialog.Close>
            <Button>Save</Button>
          </Dialog.Close>
        </Flex>
      </Dialog.Content>
    </Dialog.Root>
  ),
};
export default meta;

type Story = StoryObj<typeof Dialog.Content>;

const parameters = { open: true, docs: { story: { inline: false, height: '360px' } } };

export const Default: Story = { args: { maxWidth: '450px' } };

export const Open: Story = { ...Default, parameters };

export const OpenSheet: Story = { args: { side: 'end' }, parameters };

export const OpenBottomSheet: Story = { args: { side: 'bottom' }, parameters };
