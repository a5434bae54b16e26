export interface SizeCase {
  name: string;
  /** Kilobytes, minified and gzipped. CI fails above it. */
  target: number;
  /** A file in `screens/` that uses the components as an app would. Dozen's plugin reads its props. */
  screen?: string;
  /** The colour files of Radix Themes that the screen needs. */
  radixColors?: string[];
  /** Counts the JavaScript alone. */
  scriptOnly?: boolean;
  /** Radix Themes has no such component. */
  notInRadix?: boolean;
  /** What comes from `@mantine/dates`. */
  mantineDates?: string[];
  /** Adds mantine-datatable and its stylesheet. */
  mantineTable?: boolean;
  /** The names that Dozen and Radix Themes export, and Mantine's nearest. None means the stylesheet alone. */
  names: string[];
  mantine: string[];
  /** Mantine's stylesheets, picked by hand. */
  mantineStyles: string[];
}

const MANTINE_BASE = ['baseline', 'default-css-variables', 'global', 'UnstyledButton', 'Button', 'Loader'];

export const SIZE_CASES: SizeCase[] = [
  {
    name: 'Theme + Button',
    target: 8,
    screen: 'button.jsx',
    radixColors: ['indigo', 'slate'],
    names: ['Theme', 'Button'],
    mantine: ['MantineProvider', 'Button'],
    mantineStyles: MANTINE_BASE,
  },
  {
    name: 'Ten components with menus',
    target: 48,
    screen: 'ten.jsx',
    radixColors: ['indigo', 'slate', 'red'],
    names: [
      'Theme',
      'Box',
      'Flex',
      'Text',
      'Button',
      'TextField',
      'DropdownMenu',
      'ContextMenu',
      'Tooltip',
      'AlertDialog',
    ],
    // Its context menu is a part of Menu.
    mantine: ['MantineProvider', 'Box', 'Flex', 'Text', 'Button', 'TextInput', 'Menu', 'Tooltip', 'Modal'],
    mantineStyles: [
      ...MANTINE_BASE,
      ...'Flex Text Input Popover Menu Tooltip ModalBase Modal Overlay Paper CloseButton ScrollArea'.split(
        ' ',
      ),
    ],
  },
  {
    name: 'Theme and DatePicker, JavaScript only',
    target: 48,
    scriptOnly: true,
    notInRadix: true,
    names: ['Theme', 'DatePicker'],
    mantine: ['MantineProvider'],
    mantineDates: ['DateInput'],
    mantineStyles: [],
  },
  {
    name: 'Theme and DataTable',
    target: 45,
    screen: 'table.jsx',
    notInRadix: true,
    names: ['Theme', 'DataTable'],
    mantine: ['MantineProvider'],
    mantineTable: true,
    mantineStyles: [
      ...MANTINE_BASE,
      ...'Table ScrollArea Checkbox InlineInput Pagination ActionIcon Text Center Group'.split(' '),
    ],
  },
  { name: 'Whole stylesheet', target: 48, names: [], mantine: [], mantineStyles: [] },
];
