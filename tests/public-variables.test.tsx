import { expect, test } from 'vitest';
import * as Dozen from '../src/index.ts';
import { publicVariables } from '../src/styles/public-variables.ts';
import { renderThemed } from './helpers/render.tsx';

const { Button, IconButton, SegmentedControl, Select, Table, Tabs } = Dozen;

/** Each component, with `style` on the element that users give it to. */
const COMPONENTS = {
  Avatar: (props) => <Dozen.Avatar fallback="M" {...props} />,
  Button: (props) => (
    <>
      <Button {...props}>Save</Button>
      <Button variant="ghost" {...props}>
        Save
      </Button>
    </>
  ),
  Card: (props) => <Dozen.Card {...props} />,
  Checkbox: (props) => <Dozen.Checkbox {...props} />,
  IconButton: (props) => (
    <>
      <IconButton {...props} />
      <IconButton variant="ghost" {...props} />
    </>
  ),
  Progress: (props) => <Dozen.Progress value={50} {...props} />,
  ScrollArea: (props) => <Dozen.ScrollArea type="always" scrollbars="vertical" {...props} />,
  SegmentedControl: (props) => (
    <SegmentedControl.Root value="a" {...props}>
      <SegmentedControl.Item value="a">All</SegmentedControl.Item>
    </SegmentedControl.Root>
  ),
  Select: (props) => (
    <Select.Root>
      <Select.Trigger {...props} />
      <Select.Trigger variant="ghost" {...props} />
    </Select.Root>
  ),
  Sidebar: (props) => (
    <Dozen.Sidebar.Root {...props}>
      <Dozen.Sidebar.Panel />
    </Dozen.Sidebar.Root>
  ),
  Slider: (props) => <Dozen.Slider {...props} />,
  Switch: (props) => <Dozen.Switch {...props} />,
  Table: (props) => (
    <Table.Root {...props}>
      <Table.Header>
        <Table.Row>
          <Table.Cell />
        </Table.Row>
      </Table.Header>
    </Table.Root>
  ),
  Tabs: (props) => (
    <Tabs.Root>
      <Tabs.List {...props}>
        <Tabs.Trigger value="a">All</Tabs.Trigger>
      </Tabs.List>
    </Tabs.Root>
  ),
  TextArea: (props) => <Dozen.TextArea {...props} />,
  TextField: (props) => <Dozen.TextField.Root autoFocus {...props} />,
};

const PROPERTIES = [
  'width',
  'height',
  'padding',
  'margin',
  'inset',
  'background',
  'border',
  'borderRadius',
  'boxShadow',
  'outline',
];

const looks = (root: Element): string =>
  [...root.querySelectorAll('*')]
    .flatMap((element) => [null, '::before', '::after'].map((pseudo) => getComputedStyle(element, pseudo)))
    .flatMap((style) => PROPERTIES.map((property) => style[property]))
    .join();

const valueFor = (name: string): string =>
  name.endsWith('color') ? 'rgb(1, 2, 3)' : name.endsWith('shadow') ? 'rgb(1, 2, 3) 0px 0px 9px' : '53px';

const componentOf = (name: string): string => name.split('-')[3]!;

test.for(Object.keys(publicVariables).filter((name) => componentOf(name) in COMPONENTS))(
  '%s works on the component, and from around it',
  async (name) => {
    const ui = COMPONENTS[componentOf(name)];
    const style = { [name]: valueFor(name) };
    async function measure(own: object, around: object): Promise<string> {
      const { container, unmount } = await renderThemed(<div style={around}>{ui({ style: own })}</div>);
      const result = looks(container);
      await unmount();
      return result;
    }
    const changed = await measure(style, {});
    expect(changed).not.toBe(await measure({}, {}));
    expect(changed).toBe(await measure({}, style));
  },
);
