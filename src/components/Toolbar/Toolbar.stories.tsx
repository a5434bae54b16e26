import type { Meta, StoryObj } from '@storybook/react-vite';
import { Icon } from '../../../stories/helpers/icons.tsx';
import * as Toolbar from './Toolbar.tsx';

const { Root, ...subcomponents } = Toolbar;

const meta: Meta<typeof Toolbar.Root> = {
  title: 'Components/Toolbar',
  component: Root,
  subcomponents,
  parameters: {
    keyboard: [
      ['Tab', 'Enters or leaves the toolbar.'],
      ['Arrow keys', 'Move to the next or previous control.'],
      ['Home or End', 'Moves to the first or last control.'],
      ['Enter or Space', 'Presses the control.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Toolbar.Root>;

export const Default: Story = {
  render: (args) => (
    <Toolbar.Root aria-label="Document" {...args}>
      <Toolbar.ToggleGroup type="multiple" aria-label="Follow" defaultValue={['bookmark']}>
        <Toolbar.ToggleItem value="bookmark" aria-label="Bookmark">
          <Icon name="bookmark" />
        </Toolbar.ToggleItem>
        <Toolbar.ToggleItem value="notify" aria-label="Notify me">
          <Icon name="bell" />
        </Toolbar.ToggleItem>
      </Toolbar.ToggleGroup>
      <Toolbar.Separator />
      <Toolbar.Button aria-label="Duplicate">
        <Icon name="copy" />
      </Toolbar.Button>
      <Toolbar.Button aria-label="Delete" disabled>
        <Icon name="trash" />
      </Toolbar.Button>
      <Toolbar.Separator />
      <Toolbar.Link href="#history">History</Toolbar.Link>
      <Toolbar.Button variant="solid" ms="auto">
        Share
      </Toolbar.Button>
    </Toolbar.Root>
  ),
};

export const Vertical: Story = {
  render: () => (
    <Toolbar.Root aria-label="Tools" orientation="vertical" variant="solid">
      <Toolbar.ToggleGroup aria-label="Tool" defaultValue="edit">
        {(['edit', 'search', 'sliders'] as const).map((name) => (
          <Toolbar.ToggleItem key={name} value={name} aria-label={name}>
            <Icon name={name} />
          </Toolbar.ToggleItem>
        ))}
      </Toolbar.ToggleGroup>
      <Toolbar.Separator />
      <Toolbar.Button aria-label="Add">
        <Icon name="plus" />
      </Toolbar.Button>
    </Toolbar.Root>
  ),
};
