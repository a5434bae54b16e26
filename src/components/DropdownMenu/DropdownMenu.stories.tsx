import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { Box } from '../Box/Box.tsx';
import { Button } from '../Button/Button.tsx';
import { menu } from '../../menu/menu.css.ts';
import { MENU_KEYS } from '../../../stories/helpers/menu-parts.ts';
import * as DropdownMenu from './DropdownMenu.tsx';
import DefaultExample from './examples/Default.tsx';
import OpenWithOptionsExample from './examples/OpenWithOptions.tsx';

const { Root, Trigger, TriggerIcon, Content, Item } = DropdownMenu;

const meta: Meta<typeof Content> = {
  title: 'Overlays/DropdownMenu',
  component: Content,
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

export const Default: StoryObj = example(DefaultExample);

export const Open: StoryObj = example(
  DefaultExample,
  [DropdownMenu.Root, { open: true, modal: false }],
  [DropdownMenu.Sub, { open: true }],
);

/** `keepOpen` lets people tick several items in one visit. */
export const OpenWithOptions: StoryObj = example(OpenWithOptionsExample, [
  DropdownMenu.Root,
  { defaultOpen: true, modal: false },
]);

export const OpenVariants: Story = {
  parameters: { docs: { disable: true } },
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
