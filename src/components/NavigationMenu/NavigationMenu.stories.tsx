import type { Meta, StoryObj } from '@storybook/react-vite';
import { Grid } from '../Grid/Grid.tsx';
import { openStory } from '../../../stories/helpers/menu-parts.ts';
import { Text } from '../Text/Text.tsx';
import * as NavigationMenu from './NavigationMenu.tsx';

const { Root, List, Item, Trigger, Content, Link, Sub, Indicator, Viewport } = NavigationMenu;

const meta: Meta<typeof Root> = {
  title: 'Components/NavigationMenu',
  component: Root,
  subcomponents: { Item, Trigger, Content, Link, Sub, Indicator, Viewport },
  parameters: {
    keyboard: [
      ['Tab', 'Moves through the triggers and links, and through an open panel.'],
      ['Enter or Space', 'Opens or closes a panel.'],
      [
        'Arrow keys',
        'Move to the next or previous trigger or link. The one that points at an open panel enters it.',
      ],
      ['Home or End', 'Moves to the first or last trigger or link.'],
      ['Escape', 'Closes the panel, and returns focus to its trigger.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Root>;

const PRODUCTS = {
  Analytics: 'See what people use',
  Billing: 'Invoices and subscriptions',
  Messaging: 'Email, chat and alerts',
  Storage: 'Files close to your users',
};

const example = (args: NavigationMenu.RootProps, withViewport?: boolean) => (
  <Root {...args}>
    <List>
      <Item value="products">
        <Trigger>Products</Trigger>
        <Content>
          <Grid columns={{ initial: '1', xs: '2' }} gap="1">
            {Object.entries(PRODUCTS).map(([name, description]) => (
              <Link key={name} href={`#${name}`}>
                <Text weight="medium">{name}</Text>
                <Text color="gray">{description}</Text>
              </Link>
            ))}
          </Grid>
        </Content>
      </Item>
      <Item value="company">
        <Trigger>Company</Trigger>
        <Content>
          <Link href="#about">About us</Link>
          <Link href="#careers">Careers</Link>
          <Link href="#press">Press and media</Link>
        </Content>
      </Item>
      <Item>
        <Link href="#pricing" active>
          Pricing
        </Link>
      </Item>
      {withViewport && <Indicator />}
    </List>
    {withViewport && <Viewport />}
  </Root>
);

export const Default: Story = { render: (args) => example(args) };

export const Open: Story = { ...Default, args: { defaultValue: 'products' }, parameters: openStory(240) };

export const OpenVertical: Story = {
  args: { defaultValue: 'company', orientation: 'vertical', style: { width: 180 } },
  parameters: openStory(220),
  render: (args) => example(args, true),
};
