import type { ReactNode } from 'react';
import { expect, test } from 'vitest';
import * as D from '../../src/index.ts';
import { renderThemed } from '../helpers/render.tsx';
import { readPage } from './reader.ts';

const noop = () => {};
const sizes = (Item) =>
  ['Small', 'Large'].map((size) => (
    <Item key={size} value={size}>
      {size}
    </Item>
  ));

/** Each control, and all that is said on reading through it. The reader also says a checkbox's value, "on". */
const CONTROLS: Record<string, { ui: ReactNode; says: string[] }> = {
  Button: {
    ui: (
      <>
        <D.Button>Save</D.Button>
        <D.Button disabled>Undo</D.Button>
        <D.Button loading>Send</D.Button>
      </>
    ),
    says: ['button, Save', 'button, Undo, disabled', 'button, Send, busy, disabled'],
  },
  IconButton: {
    ui: (
      <D.IconButton aria-label="More">
        <D.ChevronDownIcon />
      </D.IconButton>
    ),
    says: ['button, More'],
  },
  ButtonGroup: {
    ui: (
      <D.ButtonGroup aria-label="Send">
        <D.Button>Now</D.Button>
      </D.ButtonGroup>
    ),
    says: ['group, Send', 'button, Now'],
  },
  Link: { ui: <D.Link href="#help">Help</D.Link>, says: ['link, Help'] },
  Tag: { ui: <D.Tag onRemove={noop}>Overdue</D.Tag>, says: ['Overdue', 'button, Remove Overdue'] },
  Toggle: { ui: <D.Toggle defaultPressed>Bold</D.Toggle>, says: ['button, Bold, pressed'] },
  ToggleGroup: {
    ui: (
      <D.ToggleGroup.Root type="multiple" aria-label="Size" defaultValue={['Small']}>
        {sizes(D.ToggleGroup.Item)}
      </D.ToggleGroup.Root>
    ),
    says: ['toolbar, Size, orientated horizontally', 'button, Small, pressed', 'button, Large, not pressed'],
  },
  Toolbar: {
    ui: (
      <D.Toolbar.Root aria-label="Format">
        <D.Toolbar.Button>Clear</D.Toolbar.Button>
      </D.Toolbar.Root>
    ),
    says: ['toolbar, Format, orientated horizontally', 'button, Clear'],
  },
  Checkbox: {
    ui: (
      <>
        <D.Checkbox aria-label="One" defaultChecked />
        <D.Checkbox aria-label="All" checked="indeterminate" />
      </>
    ),
    says: ['checkbox, One, on, checked', 'checkbox, All, on, partially checked'],
  },
  Radio: { ui: <D.Radio aria-label="Post" value="post" defaultChecked />, says: ['radio, Post, checked'] },
  Switch: { ui: <D.Switch aria-label="Alerts" defaultChecked />, says: ['switch, Alerts, on, checked'] },
  CheckboxGroup: {
    ui: (
      <D.CheckboxGroup.Root aria-label="Size" defaultValue={['Small']}>
        {sizes(D.CheckboxGroup.Item)}
      </D.CheckboxGroup.Root>
    ),
    says: ['group, Size', 'checkbox, Small, checked', 'Small', 'checkbox, Large, not checked', 'Large'],
  },
  CheckboxCards: {
    ui: (
      <D.CheckboxCards.Root aria-label="Size" defaultValue={['Small']}>
        {sizes(D.CheckboxCards.Item)}
      </D.CheckboxCards.Root>
    ),
    says: ['group, Size', 'checkbox, Small, checked', 'Small', 'checkbox, Large, not checked', 'Large'],
  },
  RadioGroup: {
    ui: (
      <D.RadioGroup.Root aria-label="Size" defaultValue="Small">
        {sizes(D.RadioGroup.Item)}
      </D.RadioGroup.Root>
    ),
    says: ['radiogroup, Size', 'radio, Small, checked', 'Small', 'radio, Large, not checked', 'Large'],
  },
  RadioCards: {
    ui: (
      <D.RadioCards.Root aria-label="Size" defaultValue="Small">
        {sizes(D.RadioCards.Item)}
      </D.RadioCards.Root>
    ),
    says: ['radiogroup, Size', 'radio, Small, checked', 'radio, Large, not checked'],
  },
  SegmentedControl: {
    ui: (
      <D.SegmentedControl.Root aria-label="Size" defaultValue="Small">
        {sizes(D.SegmentedControl.Item)}
      </D.SegmentedControl.Root>
    ),
    says: ['radiogroup, Size', 'radio, Small, checked', 'radio, Large, not checked'],
  },
  Slider: {
    ui: <D.Slider aria-label="Price" defaultValue={[20, 80]} />,
    says: [
      'group, Price',
      'slider, Minimum, orientated horizontally, max value 100, min value 0, 20',
      'slider, Maximum, orientated horizontally, max value 100, min value 0, 80',
    ],
  },
  Progress: {
    ui: <D.Progress aria-label="Paid" value={72} />,
    says: ['progressbar, Paid, max value 100, min value 0, current value 72%'],
  },
  TextField: {
    ui: <D.TextField.Root aria-label="Name" defaultValue="Ada" required />,
    says: ['textbox, Name, Ada, required'],
  },
  TextArea: { ui: <D.TextArea aria-label="Notes" readOnly />, says: ['textbox, Notes, read only'] },
  PasswordToggleField: {
    ui: (
      <D.PasswordToggleField.Root>
        <D.PasswordToggleField.Input aria-label="Password" />
        <D.PasswordToggleField.Toggle />
      </D.PasswordToggleField.Root>
    ),
    says: ['Password', 'button, Show password, 1 control'],
  },
  OneTimePasswordField: {
    ui: <D.OneTimePasswordField.Root aria-label="Code" length={2} />,
    says: ['group, Code', 'textbox, Character 1 of 2', 'textbox, Character 2 of 2'],
  },
  NumberField: {
    ui: <D.NumberField aria-label="Seats" defaultValue={2} min={1} max={9} />,
    says: ['textbox, Seats, 2', 'button, Decrease', 'button, Increase'],
  },
  TimeField: {
    ui: <D.TimeField aria-label="Start" defaultValue="16:05" />,
    says: ['textbox, Start, 4:05 PM'],
  },
  DatePicker: {
    ui: <D.DatePicker aria-label="Due" defaultValue="2020-03-16" />,
    says: ['textbox, Due, 03/16/2020', 'button, Choose date, not expanded, has popup dialog'],
  },
  DateRangePicker: {
    ui: <D.DateRangePicker aria-label="Stay" />,
    says: [
      'textbox, Stay, placeholder mm/dd/yyyy – mm/dd/yyyy',
      'button, Choose dates, not expanded, has popup dialog',
    ],
  },
  FileField: { ui: <D.FileField aria-label="Receipts" />, says: ['or drop it here', 'Receipts'] },
  Combobox: {
    ui: (
      <D.Combobox
        aria-label="Stops"
        multiple
        items={[{ value: 'osl', label: 'Oslo' }]}
        defaultValue={['osl']}
      />
    ),
    says: [
      'Oslo',
      'button, Remove Oslo',
      'combobox, Stops, Oslo, has popup listbox, not expanded, autocomplete in list',
      'button, Clear',
      'button, Show options, not expanded',
    ],
  },
  Fieldset: {
    ui: (
      <D.Form.Root>
        <D.Fieldset.Root disabled>
          <D.Fieldset.Legend>Address</D.Fieldset.Legend>
          <D.Form.Field name="town">
            <D.Form.Label>Town</D.Form.Label>
            <D.Form.Control />
            <D.Form.Description>As on the bill.</D.Form.Description>
          </D.Form.Field>
        </D.Fieldset.Root>
      </D.Form.Root>
    ),
    says: [
      'form',
      'group, Address, disabled',
      'Address',
      'Town',
      'textbox, Town, As on the bill.',
      'As on the bill.',
    ],
  },
  Tabs: {
    ui: (
      <D.Tabs.Root defaultValue="Small">
        <D.Tabs.List aria-label="Size">{sizes(D.Tabs.Trigger)}</D.Tabs.List>
        <D.Tabs.Content value="Small">Fits one.</D.Tabs.Content>
      </D.Tabs.Root>
    ),
    says: [
      'tablist, Size, orientated horizontally',
      'tab, Small, selected, 1 control',
      'tab, Large, not selected',
      'tabpanel, Small',
      'Fits one.',
    ],
  },
  TabNav: {
    ui: (
      <D.TabNav.Root aria-label="Account">
        <D.TabNav.Link href="#plan" active>
          Plan
        </D.TabNav.Link>
      </D.TabNav.Root>
    ),
    says: ['navigation, Account', 'link, Plan, current page'],
  },
  Accordion: {
    ui: (
      <D.Accordion.Root type="multiple" defaultValue={['a']}>
        <D.Accordion.Item value="a">
          <D.Accordion.Trigger>Returns</D.Accordion.Trigger>
          <D.Accordion.Content>Thirty days.</D.Accordion.Content>
        </D.Accordion.Item>
      </D.Accordion.Root>
    ),
    says: [
      'heading, Returns, level 3',
      'button, Returns, 1 control, expanded',
      'region, Returns',
      'Thirty days.',
    ],
  },
  Collapsible: {
    ui: (
      <D.Collapsible.Root>
        <D.Collapsible.Trigger>
          <D.Button>Details</D.Button>
        </D.Collapsible.Trigger>
        <D.Collapsible.Content keepMounted>Unheard</D.Collapsible.Content>
      </D.Collapsible.Root>
    ),
    says: ['button, Details, not expanded'],
  },
  Tooltip: {
    ui: (
      <D.Tooltip content="Invite people">
        <D.Button>Share</D.Button>
      </D.Tooltip>
    ),
    says: ['button, Share, Invite people'],
  },
  Menubar: {
    ui: (
      <D.Menubar.Root aria-label="Document">
        <D.Menubar.Menu>
          <D.Menubar.Trigger>File</D.Menubar.Trigger>
        </D.Menubar.Menu>
      </D.Menubar.Root>
    ),
    says: ['menubar, Document, orientated horizontally', 'menuitem, File, not expanded, has popup menu'],
  },
  NavigationMenu: {
    ui: (
      <D.NavigationMenu.Root>
        <D.NavigationMenu.List>
          <D.NavigationMenu.Item>
            <D.NavigationMenu.Trigger>Products</D.NavigationMenu.Trigger>
          </D.NavigationMenu.Item>
        </D.NavigationMenu.List>
      </D.NavigationMenu.Root>
    ),
    says: ['navigation, Main', 'button, Products, not expanded'],
  },
  Breadcrumbs: {
    ui: (
      <D.Breadcrumbs.Root>
        <D.Breadcrumbs.Item href="#home">Home</D.Breadcrumbs.Item>
        <D.Breadcrumbs.Item>Invoices</D.Breadcrumbs.Item>
      </D.Breadcrumbs.Root>
    ),
    says: ['navigation, Breadcrumb', 'link, Home', 'current page', 'Invoices'],
  },
  Stepper: {
    ui: (
      <D.Stepper.Root value={1} onValueChange={noop}>
        <D.Stepper.Item>Basket</D.Stepper.Item>
        <D.Stepper.Item>Address</D.Stepper.Item>
        <D.Stepper.Item>Payment</D.Stepper.Item>
      </D.Stepper.Root>
    ),
    says: [
      'list, Steps',
      'button, Basket',
      'Completed',
      'button, Address, current step',
      'button, Payment, disabled',
    ],
  },
  Sidebar: {
    ui: (
      <D.Sidebar.Root>
        <D.Sidebar.Panel aria-label="Main">
          <D.Sidebar.Group label="Work">
            <D.Sidebar.Sub label="Reports">
              <D.Sidebar.Item href="#sales" current>
                Sales
              </D.Sidebar.Item>
            </D.Sidebar.Sub>
          </D.Sidebar.Group>
        </D.Sidebar.Panel>
        <D.Sidebar.Trigger />
      </D.Sidebar.Root>
    ),
    says: [
      'navigation, Main',
      'Work',
      'list, Work',
      'button, Reports, 1 control, expanded',
      'link, Sales, current page',
      'Sales',
      'button, Collapse sidebar, 1 control, expanded',
    ],
  },
  Pagination: {
    ui: <D.Pagination count={2} defaultPage={1} />,
    says: [
      'navigation, Pagination',
      'button, Previous page, disabled',
      'button, Page 1, current page',
      '1',
      'button, Page 2',
      '2',
      'button, Next page',
    ],
  },
  DataTable: {
    ui: (
      <D.DataTable
        aria-label="Planets"
        selectable
        rows={[{ name: 'Mars' }]}
        rowKey="name"
        columns={[{ key: 'name', header: 'Name', sortable: true }]}
      />
    ),
    says: [
      'group, Planets',
      'table, Planets',
      'row, Select all rows Name',
      'columnheader, Select all rows',
      'checkbox, Select all rows, on, not checked',
      'columnheader, Name',
      'button, Name',
      'row, Select Mars Mars',
      'cell, Select Mars',
      'checkbox, Select Mars, on, not checked',
      'cell, Mars',
      'status',
      '1 row',
    ],
  },
};

test.for(Object.entries(CONTROLS))('%s says its name, role and state', async ([, { ui, says }]) => {
  await renderThemed(ui);
  expect(await readPage()).toEqual(says);
});
