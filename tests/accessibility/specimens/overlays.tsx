import { useEffect, type ReactElement } from 'react';
import { menu } from '../../../src/menu/menu.css.ts';
import { Combobox, DropdownMenu, Select, toast, Toaster, Tooltip } from '../../../src/index.ts';
import { each, type Specimen } from '../specimen.ts';

function Toasts({ container }: { container: HTMLElement }): ReactElement {
  useEffect(() => {
    const options = { description: 'Detail', action: { label: 'Undo', onClick() {} }, duration: Infinity };
    for (const status of ['success', 'error', 'warning', 'info'] as const) toast[status](status, options);
    return () => toast.dismiss();
  }, []);
  return <Toaster container={container} />;
}

/** Open lists and notices. ContextMenu and Menubar have DropdownMenu's panel and items. */
export const OVERLAYS: Specimen[] = [
  ...each(
    'DropdownMenu',
    menu,
    ({ variant, color }) => ({
      control: '[role=menuitemcheckbox]',
      isRow: true,
      render: (container) => (
        <DropdownMenu.Root open modal={false}>
          <DropdownMenu.Trigger>
            <span />
          </DropdownMenu.Trigger>
          <DropdownMenu.Content container={container} variant={variant}>
            <DropdownMenu.Label>Label</DropdownMenu.Label>
            <DropdownMenu.CheckboxItem checked color={color} shortcut="F2">
              Item
            </DropdownMenu.CheckboxItem>
          </DropdownMenu.Content>
        </DropdownMenu.Root>
      ),
    }),
    { '': { color: undefined }, red: { color: 'red' as const } },
  ),
  ...each('Select list', menu, (props) => ({
    control: '[role=option]',
    isRow: true,
    render: (container) => (
      <Select.Root open value="pear">
        <Select.Trigger />
        <Select.Content container={container} position="popper" {...props}>
          <Select.Item value="pear">Pear</Select.Item>
        </Select.Content>
      </Select.Root>
    ),
  })),
  {
    name: 'Combobox list',
    control: '[role=option]',
    isRow: true,
    render: (container) => (
      <Combobox open aria-label="Fruit" container={container} items={[{ value: 'pear', label: 'Pear' }]} />
    ),
  },
  {
    name: 'Tooltip',
    render: (container) => (
      <Tooltip open container={container} content="Tooltip">
        <button type="button" aria-label="Trigger" />
      </Tooltip>
    ),
  },
  { name: 'Toast', render: (container) => <Toasts container={container} /> },
];
