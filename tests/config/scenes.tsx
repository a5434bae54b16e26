import type { ReactElement } from 'react';
import * as UI from '../../src/index.ts';

/** Gives the props for a component or part, by its name in a config. */
type Given = (name: string) => object;
type Scene = (given: Given) => ReactElement;

const byName = { ...UI };

const SIMPLE = [
  'Badge',
  'Blockquote',
  'Box',
  'Button',
  'Card',
  'Code',
  'Container',
  'Flex',
  'Grid',
  'Heading',
  'IconButton',
  'Inset',
  'Kbd',
  'Label',
  'Link',
  'ScrollArea',
  'Section',
  'Tag',
  'Text',
  'Toggle',
] as const;

const EMPTY = [
  'Calendar',
  'DatePicker',
  'DateRangePicker',
  'FileField',
  'NumberField',
  'Separator',
  'Spinner',
  'TextArea',
  'TimeField',
] as const;

const empty = EMPTY.map((name): [string, Scene] => {
  const Component = byName[name] as typeof UI.Separator;
  return [name, (given) => <Component {...given(name)} />];
});

const simple = SIMPLE.map((name): [string, Scene] => {
  const Component = byName[name] as typeof UI.Badge;
  return [name, (given) => <Component {...given(name)}>Text</Component>];
});

const choices = (
  ['CheckboxCards', 'CheckboxGroup', 'RadioCards', 'RadioGroup', 'SegmentedControl', 'ToggleGroup'] as const
).map((name): [string, Scene] => {
  const { Root, Item } = byName[name] as unknown as typeof UI.RadioGroup;
  const chosen = (name.startsWith('Checkbox') ? ['a'] : 'a') as string;
  return [
    name,
    (given) => (
      <Root defaultValue={chosen} {...given(name)}>
        <Item value="a">A</Item>
        <Item value="b">B</Item>
      </Root>
    ),
  ];
});

const panels = (['Dialog', 'AlertDialog', 'Popover'] as const).map((name): [string, Scene] => {
  const { Root, Trigger, Content, Title, Description } = byName[name] as typeof UI.Dialog;
  return [
    name,
    (given) => (
      <Root open>
        <Trigger>
          <button>Open</button>
        </Trigger>
        <Content {...given(`${name}.Content`)}>
          <Title {...given(`${name}.Title`)}>Title</Title>
          <Description {...given(`${name}.Description`)}>Description</Description>
        </Content>
      </Root>
    ),
  ];
});

function menuContent(name: 'DropdownMenu' | 'Menubar', given: Given): ReactElement {
  const { Content, Item, CheckboxItem } = byName[name] as typeof UI.DropdownMenu;
  return (
    <Content {...given(`${name}.Content`)}>
      <Item {...given(`${name}.Item`)}>Item</Item>
      <CheckboxItem checked {...given(`${name}.CheckboxItem`)}>
        Checked
      </CheckboxItem>
    </Content>
  );
}

/** Each component that has styling props, in working order and open. */
export const scenes: Record<string, Scene> = {
  ...Object.fromEntries([...empty, ...simple, ...choices, ...panels]),
  Accordion: (given) => (
    <UI.Accordion.Root {...given('Accordion')}>
      <UI.Accordion.Item value="a">
        <UI.Accordion.Trigger>Title</UI.Accordion.Trigger>
      </UI.Accordion.Item>
    </UI.Accordion.Root>
  ),
  Avatar: (given) => <UI.Avatar fallback="A" {...given('Avatar')} />,
  Callout: (given) => (
    <UI.Callout.Root {...given('Callout')}>
      <UI.Callout.Text {...given('Callout.Text')}>Text</UI.Callout.Text>
    </UI.Callout.Root>
  ),
  Checkbox: (given) => <UI.Checkbox defaultChecked {...given('Checkbox')} />,
  Combobox: (given) => (
    <UI.Combobox open items={[{ value: 'a', label: 'A' }]} aria-label="Pick" {...given('Combobox')} />
  ),
  DataList: (given) => (
    <UI.DataList.Root {...given('DataList')}>
      <UI.DataList.Item {...given('DataList.Item')}>
        <UI.DataList.Label {...given('DataList.Label')}>Name</UI.DataList.Label>
        <UI.DataList.Value>Value</UI.DataList.Value>
      </UI.DataList.Item>
    </UI.DataList.Root>
  ),
  DropdownMenu: (given) => (
    <UI.DropdownMenu.Root open>
      <UI.DropdownMenu.Trigger>
        <button>Open</button>
      </UI.DropdownMenu.Trigger>
      {menuContent('DropdownMenu', given)}
    </UI.DropdownMenu.Root>
  ),
  Fieldset: (given) => (
    <UI.Fieldset.Root {...given('Fieldset')}>
      <UI.Fieldset.Legend {...given('Fieldset.Legend')}>Address</UI.Fieldset.Legend>
      <UI.Fieldset.Description {...given('Fieldset.Description')}>Help</UI.Fieldset.Description>
    </UI.Fieldset.Root>
  ),
  Form: (given) => (
    <UI.Form.Root {...given('Form')}>
      <UI.Form.Field name="a">
        <UI.Form.Label {...given('Form.Label')}>Name</UI.Form.Label>
        <UI.Form.Control {...given('Form.Control')} />
        <UI.Form.Description {...given('Form.Description')}>Help</UI.Form.Description>
        <UI.Form.Message match="valueMissing" forceMatch {...given('Form.Message')} />
      </UI.Form.Field>
      <UI.Form.Submit {...given('Form.Submit')}>Send</UI.Form.Submit>
    </UI.Form.Root>
  ),
  HoverCard: (given) => (
    <UI.HoverCard.Root open>
      <UI.HoverCard.Trigger>
        <a href="#a">Open</a>
      </UI.HoverCard.Trigger>
      <UI.HoverCard.Content {...given('HoverCard.Content')}>Text</UI.HoverCard.Content>
    </UI.HoverCard.Root>
  ),
  Menubar: (given) => (
    <UI.Menubar.Root value="a" {...given('Menubar')}>
      <UI.Menubar.Menu value="a">
        <UI.Menubar.Trigger>File</UI.Menubar.Trigger>
        {menuContent('Menubar', given)}
      </UI.Menubar.Menu>
    </UI.Menubar.Root>
  ),
  NavigationMenu: (given) => (
    <UI.NavigationMenu.Root {...given('NavigationMenu')}>
      <UI.NavigationMenu.List>
        <UI.NavigationMenu.Item>
          <UI.NavigationMenu.Link href="#a">Home</UI.NavigationMenu.Link>
        </UI.NavigationMenu.Item>
      </UI.NavigationMenu.List>
    </UI.NavigationMenu.Root>
  ),
  OneTimePasswordField: (given) => (
    <UI.OneTimePasswordField.Root {...given('OneTimePasswordField')}>
      <UI.OneTimePasswordField.Input />
    </UI.OneTimePasswordField.Root>
  ),
  PasswordToggleField: (given) => (
    <UI.PasswordToggleField.Root {...given('PasswordToggleField')}>
      <UI.PasswordToggleField.Input />
    </UI.PasswordToggleField.Root>
  ),
  Progress: (given) => <UI.Progress value={40} {...given('Progress')} />,
  Radio: (given) => <UI.Radio value="a" defaultChecked {...given('Radio')} />,
  Select: (given) => (
    <UI.Select.Root open value="a" {...given('Select')}>
      <UI.Select.Trigger {...given('Select.Trigger')} />
      <UI.Select.Content position="popper" {...given('Select.Content')}>
        <UI.Select.Item value="a">A</UI.Select.Item>
      </UI.Select.Content>
    </UI.Select.Root>
  ),
  Slider: (given) => <UI.Slider defaultValue={[40]} {...given('Slider')} />,
  Switch: (given) => <UI.Switch defaultChecked {...given('Switch')} />,
  TabNav: (given) => (
    <UI.TabNav.Root {...given('TabNav')}>
      <UI.TabNav.Link href="#a" active>
        One
      </UI.TabNav.Link>
    </UI.TabNav.Root>
  ),
  AvatarGroup: (given) => (
    <UI.AvatarGroup {...given('AvatarGroup')}>
      <UI.Avatar size="3" variant="soft" color="red" radius="full" highContrast={false} fallback="M" />
    </UI.AvatarGroup>
  ),
  Breadcrumbs: (given) => <UI.Breadcrumbs.Root {...given('Breadcrumbs')} />,
  ButtonGroup: (given) => (
    <UI.ButtonGroup {...given('ButtonGroup')}>
      <UI.Button>One</UI.Button>
    </UI.ButtonGroup>
  ),
  Sidebar: (given) => (
    <UI.Sidebar.Root>
      <UI.Sidebar.Trigger {...given('Sidebar.Trigger')} />
    </UI.Sidebar.Root>
  ),
  ...Object.fromEntries(
    [UI.DataTable, UI.VirtualDataTable].map((Table): [string, Scene] => [
      Table === UI.DataTable ? 'DataTable' : 'VirtualDataTable',
      (given) => (
        <Table
          rows={[{ id: 1 }]}
          rowKey="id"
          columns={[{ key: 'id', header: 'Id' }]}
          {...given('DataTable')}
        />
      ),
    ]),
  ),
  Pagination: (given) => <UI.Pagination count={9} page={2} {...given('Pagination')} />,
  Table: (given) => (
    <UI.Table.Root {...given('Table')}>
      <UI.Table.Body>
        <UI.Table.Row {...given('Table.Row')}>
          <UI.Table.Cell {...given('Table.Cell')}>Cell</UI.Table.Cell>
        </UI.Table.Row>
      </UI.Table.Body>
    </UI.Table.Root>
  ),
  Tabs: (given) => (
    <UI.Tabs.Root value="a">
      <UI.Tabs.List {...given('Tabs.List')}>
        <UI.Tabs.Trigger value="a">One</UI.Tabs.Trigger>
      </UI.Tabs.List>
    </UI.Tabs.Root>
  ),
  TextField: (given) => (
    <UI.TextField.Root {...given('TextField')}>
      <UI.TextField.Slot {...given('TextField.Slot')}>@</UI.TextField.Slot>
    </UI.TextField.Root>
  ),
  Toolbar: (given) => (
    <UI.Toolbar.Root {...given('Toolbar')}>
      <UI.Toolbar.Button>Cut</UI.Toolbar.Button>
    </UI.Toolbar.Root>
  ),
};
