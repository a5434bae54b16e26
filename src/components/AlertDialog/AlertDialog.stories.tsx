import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button } from '../Button/Button.tsx';
import { Flex } from '../Flex/Flex.tsx';
import * as AlertDialog from './AlertDialog.tsx';

const deleteProject = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 1200));

const meta: Meta<typeof AlertDialog.Content> = {
  title: 'Overlays/AlertDialog',
  component: AlertDialog.Content,
  subcomponents: {
    Root: AlertDialog.Root,
    Trigger: AlertDialog.Trigger,
    Title: AlertDialog.Title,
    Description: AlertDialog.Description,
    Action: AlertDialog.Action,
    Cancel: AlertDialog.Cancel,
  },
  args: { maxWidth: '450px' },
  parameters: {
    keyboard: [
      ['Enter or Space', 'On the trigger, opens the dialog and focuses Cancel.'],
      ['Tab or Shift+Tab', 'Moves between its controls, and wraps around.'],
      ['Escape', 'Cancels, unless closeOnEscape is false.'],
    ],
  },
  render: (args, { parameters }) => (
    <AlertDialog.Root defaultOpen={parameters.open as boolean | undefined}>
      <AlertDialog.Trigger>
        <Button color="red" variant="soft">
          Delete project
        </Button>
      </AlertDialog.Trigger>
      <AlertDialog.Content {...args}>
        <AlertDialog.Title>Delete Atlas?</AlertDialog.Title>
        <AlertDialog.Description size="2">
          Its 214 tasks and their comments go with it. This cannot be undone.
        </AlertDialog.Description>
        <Flex gap="3" mt="5" justify="end">
          <AlertDialog.Cancel>
            <Button variant="soft" color="gray">
              Cancel
            </Button>
          </AlertDialog.Cancel>
          <AlertDialog.Action onClick={deleteProject}>
            <Button color="red">Delete</Button>
          </AlertDialog.Action>
        </Flex>
      </AlertDialog.Content>
    </AlertDialog.Root>
  ),
};
export default meta;

type Story = StoryObj<typeof AlertDialog.Content>;

export const Default: Story = {};

export const Open: Story = {
  parameters: { open: true, docs: { story: { inline: false, height: '300px' } } },
};
