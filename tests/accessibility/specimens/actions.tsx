import { accordion } from '../../../src/components/Accordion/Accordion.css.ts';
import { cardLook } from '../../../src/components/Card/Card.css.ts';
import { buttonBase } from '../../../src/looks/button/button.css.ts';
import { toggle } from '../../../src/components/Toggle/Toggle.css.ts';
import {
  Accordion,
  Button,
  Card,
  IconButton,
  Link,
  Menubar,
  NavigationMenu,
  TabNav,
  Tabs,
  Text,
  ThickCheckIcon,
  Toggle,
  ToggleGroup,
  Toolbar,
} from '../../../src/index.ts';
import { each, type Specimen } from '../specimen.ts';

const tabs = (value: string): Omit<Specimen, 'name'> => ({
  control: 'button',
  underlay: 'button::before',
  render: () => (
    <Tabs.Root value={value}>
      <Tabs.List>
        <Tabs.Trigger value="this">Tab</Tabs.Trigger>
      </Tabs.List>
    </Tabs.Root>
  ),
});

/** Buttons, links and navigation. */
export const ACTIONS: Specimen[] = [
  ...each('Button', buttonBase, (props) => ({
    control: '',
    render: () => <Button {...props}>Save</Button>,
  })),
  // A gray control keeps the focus ring of the accent around it.
  ...each('Gray IconButton', buttonBase, (props) => ({
    control: '',
    render: () => (
      <IconButton color="gray" {...props}>
        <ThickCheckIcon />
      </IconButton>
    ),
  })),
  ...each(
    'Toggle',
    toggle,
    (props) => ({
      control: '',
      indicator: props.pressed ? '' : undefined,
      render: () => <Toggle {...props}>Bold</Toggle>,
    }),
    { off: { pressed: false }, on: { pressed: true } },
  ),
  {
    name: 'ToggleGroup',
    control: 'button',
    indicator: 'button',
    render: () => (
      <ToggleGroup.Root type="single" value="start">
        <ToggleGroup.Item value="start">Start</ToggleGroup.Item>
      </ToggleGroup.Root>
    ),
  },
  {
    name: 'Toolbar',
    control: 'button',
    render: () => (
      <Toolbar.Root>
        <Toolbar.Button>Share</Toolbar.Button>
        <Toolbar.Link href="#help">Help</Toolbar.Link>
      </Toolbar.Root>
    ),
  },
  { name: 'Link', control: '', render: () => <Link href="#terms">Terms</Link> },
  {
    name: 'Link in gray text',
    control: 'a',
    render: () => (
      <Text color="gray">
        Read{' '}
        <Link href="#terms" underline="hover">
          the terms
        </Link>
      </Text>
    ),
  },
  ...each('Card', cardLook, (props) => ({
    control: '',
    render: () => (
      <Card asChild {...props}>
        <a href="#card">
          Title <Text color="gray">Note</Text>
        </a>
      </Card>
    ),
  })),
  ...each('Accordion', accordion, (props) => ({
    control: 'button',
    render: () => (
      <Accordion.Root type="single" value="open" {...props}>
        <Accordion.Item value="open">
          <Accordion.Trigger>Question</Accordion.Trigger>
          <Accordion.Content>Answer</Accordion.Content>
        </Accordion.Item>
      </Accordion.Root>
    ),
  })),
  { name: 'Tabs', ...tabs('other') },
  { name: 'Tabs selected', ...tabs('this') },
  // The line is below the hover shape, and does not touch it.
  { name: 'Tabs line', ...tabs('this'), underlay: undefined, indicator: 'button::after' },
  {
    name: 'TabNav current',
    control: 'a',
    underlay: 'a::before',
    render: () => (
      <TabNav.Root>
        <TabNav.Link href="#home" active>
          Home
        </TabNav.Link>
      </TabNav.Root>
    ),
  },
  ...[false, true].map((active) => ({
    name: active ? 'NavigationMenu current' : 'NavigationMenu',
    control: 'a',
    render: () => (
      <NavigationMenu.Root>
        <NavigationMenu.List>
          <NavigationMenu.Item>
            <NavigationMenu.Link href="#home" active={active}>
              Home
            </NavigationMenu.Link>
          </NavigationMenu.Item>
        </NavigationMenu.List>
      </NavigationMenu.Root>
    ),
  })),
  {
    name: 'Menubar',
    control: 'button',
    render: () => (
      <Menubar.Root>
        <Menubar.Menu>
          <Menubar.Trigger>File</Menubar.Trigger>
        </Menubar.Menu>
      </Menubar.Root>
    ),
  },
];
