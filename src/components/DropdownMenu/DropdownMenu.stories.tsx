import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Box } from '../Box/Box.tsx';
import { Button } from '../Button/Button.tsx';
import { menu } from '../../menu/menu.css.ts';
import { MENU_KEYS, openStory } from '../../../stories/helpers/menu-parts.ts';
import * as DropdownMenu from './DropdownMenu.tsx';

const {
  Root,
  Trigger,
  TriggerIcon,
  Content,
  Item,
  CheckboxItem,
  RadioGroup,
  RadioItem,
  Label,
  Separator,
  Sub,
  SubTrigger,
  SubContent,
  Arrow,
} = DropdownMenu;

const meta: Meta<typeof Content> = {
  title: 'Overlays/DropdownMenu',
  component: Content,
  subcomponents: {
    Root,
    Trigger,
    Item,
    CheckboxItem,
    RadioGroup,
    RadioItem,
    Label,
    Sub,
    SubTrigger,
    SubContent,
  },
  parameters: {
    keyboard: [
      ['Enter, Space or Down on the trigger', 'Opens the menu on its first item.'],
      ['Up on the trigger', 'Opens the menu on its last item.'],
      ...MENU_KEYS,
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Content>;

const trigger = (label: string) => (
  <Trigger>
    <Button variant="soft">
      {label} <TriggerIcon />
    </Button>
  </Trigger>
);

const example = (args: DropdownMenu.ContentProps, open?: true) => (
  <Root open={open} modal={!open}>
    {trigger('Options')}
    <Content {...args}>
      <Item icon={<Icon name="edit" />} shortcut="⌘ E">
        Edit
      </Item>
      <Item icon={<Icon name="copy" />} shortcut="⌘ D">
        Duplicate
      </Item>
      <Item inset disabled>
        Archive
      </Item>
      <Sub open={open}>
        <SubTrigger icon={<Icon name="folder" />}>Move to</SubTrigger>
        <SubContent>
          <Item>Drafts</Item>
          <Item>Shared with the team</Item>
        </SubContent>
      </Sub>
      <Separator />
      <Item icon={<Icon name="trash" />} danger>
        Delete
      </Item>
    </Content>
  </Root>
);

export const Default: Story = { render: (args) => example(args) };

export const Open: Story = { parameters: openStory(300), render: (args) => example(args, true) };

function ViewOptions(props: DropdownMenu.ContentProps) {
  const [hidden, setHidden] = useState(true);
  const [tags, setTags] = useState<boolean | 'indeterminate'>('indeterminate');
  const [order, setOrder] = useState('name');
  return (
    <Root defaultOpen modal={false}>
      {trigger('View')}
      <Content {...props}>
        <CheckboxItem keepOpen checked={hidden} onCheckedChange={setHidden} shortcut="⌘ H">
          Hidden files
        </CheckboxItem>
        <CheckboxItem keepOpen checked={tags} onCheckedChange={setTags}>
          Tags
        </CheckboxItem>
        <Separator />
        <RadioGroup aria-label="Sort by" value={order} onValueChange={setOrder}>
          <Label>Sort by</Label>
          <RadioItem value="name">Name</RadioItem>
          <RadioItem value="date">Date modified</RadioItem>
        </RadioGroup>
        <Arrow />
      </Content>
    </Root>
  );
}

export const OpenWithOptions: Story = {
  parameters: openStory(300),
  render: (args) => <ViewOptions {...args} />,
};

export const OpenVariants: Story = {
  parameters: openStory(400),
  render: (args) => (
    <VariantGrid rows={valuesOf(menu, 'size')} columns={valuesOf(menu, 'variant')}>
      {(size, variant) => (
        <Box width="180px" height="150px">
          <Root open modal={false}>
            {trigger('Options')}
            <Content {...args} size={size} variant={variant} avoidCollisions={false}>
              {/* Only one item on a page can have focus, so the highlight is set by hand. */}
              <Item data-highlighted="" shortcut="⌘ E">
                Edit
              </Item>
              <Item shortcut="⌘ D">Duplicate</Item>
              <Item danger>Delete</Item>
            </Content>
          </Root>
        </Box>
      )}
    </VariantGrid>
  ),
};
