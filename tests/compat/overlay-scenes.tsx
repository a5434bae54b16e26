import * as UI from '@radix-ui/themes';
import type { ReactElement } from 'react';

// Scenes that are open, and so need the page to themselves.

const LONG =
  'People with the link can read this page and comment on it, but only its owners can change or delete it.';
const button = <UI.Button>Open</UI.Button>;

function rightClick(target: HTMLElement | null): void {
  const event = new MouseEvent('contextmenu', { bubbles: true, clientX: 300, clientY: 220 });
  queueMicrotask(() => target?.dispatchEvent(event));
}

const items = (Menu: typeof UI.DropdownMenu | typeof UI.ContextMenu): ReactElement => (
  <>
    <Menu.Label>Document</Menu.Label>
    <Menu.Group>
      <Menu.Item shortcut="F2">Rename</Menu.Item>
    </Menu.Group>
    <Menu.Separator />
    <Menu.CheckboxItem checked>Pinned</Menu.CheckboxItem>
    <Menu.RadioGroup value="list">
      <Menu.RadioItem value="list">As a list</Menu.RadioItem>
    </Menu.RadioGroup>
  </>
);

const select = (position?: 'popper'): ReactElement => (
  <UI.Select.Root open defaultValue="pear">
    <UI.Select.Trigger aria-label="Fruit" />
    <UI.Select.Content position={position}>
      <UI.Select.Group>
        <UI.Select.Label>Fruit</UI.Select.Label>
        <UI.Select.Item value="apple">Apple</UI.Select.Item>
        <UI.Select.Item value="pear">Pear</UI.Select.Item>
      </UI.Select.Group>
      <UI.Select.Separator />
      <UI.Select.Item value="none">Nothing today</UI.Select.Item>
    </UI.Select.Content>
  </UI.Select.Root>
);

export const overlayScenes: Record<string, ReactElement> = {
  Dialog: (
    <UI.Dialog.Root open>
      <UI.Dialog.Trigger>{button}</UI.Dialog.Trigger>
      <UI.Dialog.Content>
        <UI.Dialog.Title>Share</UI.Dialog.Title>
        <UI.Dialog.Description>{LONG}</UI.Dialog.Description>
        <UI.Inset side="x">Edge to edge</UI.Inset>
        <UI.Dialog.Close>
          <UI.Button>Done</UI.Button>
        </UI.Dialog.Close>
      </UI.Dialog.Content>
    </UI.Dialog.Root>
  ),
  AlertDialog: (
    <UI.AlertDialog.Root open>
      <UI.AlertDialog.Trigger>{button}</UI.AlertDialog.Trigger>
      <UI.AlertDialog.Content>
        <UI.AlertDialog.Title>Share?</UI.AlertDialog.Title>
        <UI.AlertDialog.Description>{LONG}</UI.AlertDialog.Description>
        <UI.AlertDialog.Cancel>
          <UI.Button>Cancel</UI.Button>
        </UI.AlertDialog.Cancel>
        <UI.AlertDialog.Action>
          <UI.Button>Confirm</UI.Button>
        </UI.AlertDialog.Action>
      </UI.AlertDialog.Content>
    </UI.AlertDialog.Root>
  ),
  Popover: (
    <UI.Popover.Root open>
      <UI.Popover.Trigger>{button}</UI.Popover.Trigger>
      <UI.Popover.Content aria-label="Share">
        <UI.Inset side="top">Edge to edge</UI.Inset>
        {LONG}
        <UI.Popover.Close>
          <UI.Button>Done</UI.Button>
        </UI.Popover.Close>
      </UI.Popover.Content>
    </UI.Popover.Root>
  ),
  HoverCard: (
    <UI.HoverCard.Root open>
      <UI.HoverCard.Trigger>
        <UI.Link href="#ada">Ada</UI.Link>
      </UI.HoverCard.Trigger>
      <UI.HoverCard.Content>{LONG}</UI.HoverCard.Content>
    </UI.HoverCard.Root>
  ),
  Tooltip: (
    <UI.Tooltip open content={LONG}>
      {button}
    </UI.Tooltip>
  ),
  DropdownMenu: (
    <UI.DropdownMenu.Root open>
      <UI.DropdownMenu.Trigger>
        <UI.Button>
          Open <UI.DropdownMenu.TriggerIcon />
        </UI.Button>
      </UI.DropdownMenu.Trigger>
      <UI.DropdownMenu.Content>{items(UI.DropdownMenu)}</UI.DropdownMenu.Content>
    </UI.DropdownMenu.Root>
  ),
  'DropdownMenu with a submenu': (
    <UI.DropdownMenu.Root open>
      <UI.DropdownMenu.Trigger>{button}</UI.DropdownMenu.Trigger>
      <UI.DropdownMenu.Content>
        <UI.DropdownMenu.Sub open>
          <UI.DropdownMenu.SubTrigger>Export</UI.DropdownMenu.SubTrigger>
          <UI.DropdownMenu.SubContent>
            <UI.DropdownMenu.Item>As PDF</UI.DropdownMenu.Item>
          </UI.DropdownMenu.SubContent>
        </UI.DropdownMenu.Sub>
      </UI.DropdownMenu.Content>
    </UI.DropdownMenu.Root>
  ),
  ContextMenu: (
    <UI.ContextMenu.Root>
      <UI.ContextMenu.Trigger>
        <div ref={rightClick}>Area</div>
      </UI.ContextMenu.Trigger>
      <UI.ContextMenu.Content>{items(UI.ContextMenu)}</UI.ContextMenu.Content>
    </UI.ContextMenu.Root>
  ),
  Select: select(),
  'Select as a popper': select('popper'),
  Portal: <UI.Portal>Elsewhere</UI.Portal>,
};
