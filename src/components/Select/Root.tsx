'use client';

import { useDirection } from 'radix-ui/direction';
import { isValidElement, useState, type ReactElement, type ReactNode } from 'react';
import { useMenuState } from '../../menu/state.ts';
import { useIsHydrated } from '../../primitives/internal.ts';
import type { Direction } from '../../theme/types.ts';
import type { PickerSize } from '../../picker/list.ts';
import { useFormReset } from '../../field/use-form-reset.ts';
import { useValue } from '../../field/use-value.ts';
import { SelectContext, type SelectState } from './context.ts';

export interface RootProps {
  children?: ReactNode;
  /**
   * The height and text size of the trigger and the items.
   * @default '2'
   */
  size?: PickerSize;
  /** The chosen value, when controlled. An empty string or `null` shows the placeholder. */
  value?: string | null;
  /** The value at first, and after the form is reset. */
  defaultValue?: string;
  /** Called with the new value. */
  onValueChange?(this: void, value: string): void;
  /** Whether the list is open, when controlled. */
  open?: boolean;
  /** Whether the list is open at first. */
  defaultOpen?: boolean;
  /** Called when the list opens or closes. */
  onOpenChange?(this: void, open: boolean): void;
  /** The name under which the value is submitted. Inside `Form.Field` it is the field's. */
  name?: string;
  /** The id of the form, for a Select that is outside it. */
  form?: string;
  /** What the browser may fill in, such as `country`. It is matched to an item's value or text. */
  autoComplete?: string;
  /** Demands a value before the form is submitted. */
  required?: boolean;
  /** Prevents use, and leaves the value out of the form. */
  disabled?: boolean;
  /** Prevents changes, but keeps the trigger focusable and the value in the form. */
  readOnly?: boolean;
  /** The reading direction, where it differs from the Theme's. */
  dir?: Direction;
}

/** The content of the item with this value, if it is written out among the children. */
function findLabel(node: ReactNode, value: string): ReactNode {
  if (Array.isArray(node))
    return node.reduce<ReactNode>((found, child) => found ?? findLabel(child, value), undefined);
  if (!isValidElement<{ value?: unknown; children?: ReactNode }>(node)) return undefined;
  return node.props.value === value ? node.props.children : findLabel(node.props.children, value);
}

function lazyFragment(): () => DocumentFragment {
  let fragment: DocumentFragment | undefined;
  return () => (fragment ??= new DocumentFragment());
}

/** Lets the user choose one value from a list. */
export function Root(props: RootProps): ReactElement {
  const { children, size, name, form, autoComplete, required, disabled, readOnly, dir } = props;
  const menu = useMenuState({
    open: props.open,
    defaultOpen: props.defaultOpen,
    onOpenChange: props.onOpenChange,
  });
  const [value, setValue, reset, isEdit] = useValue({
    caller: 'Select',
    value: props.value,
    defaultValue: props.defaultValue,
    onChange: props.onValueChange,
    empty: '',
  });
  useFormReset(menu.trigger, reset);
  const [valueNode, setValueNode] = useState<HTMLElement | null>(null);
  const [showsItem, setShowsItem] = useState(true);
  const [offPage] = useState(lazyFragment);
  const [used, setUsed] = useState(false);
  // Now, and not as focus returns to the trigger: in an app's test, React would warn of that late update.
  if (menu.open && !used) setUsed(true);
  const [items] = useState(() => new Map<Element, string>());
  const isHydrated = useIsHydrated();

  function choose(next: string): void {
    if (!readOnly) setValue(next);
  }

  const state: SelectState = {
    size,
    value,
    choose,
    isEdit,
    dir: useDirection(dir),
    menu: { ...menu, setOpen: (open) => menu.setOpen(open && !readOnly) },
    valueNode,
    setValueNode,
    showsItem,
    setShowsItem,
    offPage,
    serverLabel: isHydrated || !value ? undefined : findLabel(children, value),
    awake: used || !!autoComplete,
    wake() {
      if (!used) setUsed(true);
    },
    items,
    autofill(text) {
      const is = (other: unknown): boolean =>
        String(other).trim().toLowerCase() === text.trim().toLowerCase();
      const all = [...items];
      const match = all.find(([, each]) => is(each)) ?? all.find(([item]) => is(item.textContent));
      if (match && text !== value) choose(match[1]);
    },
    readOnly,
    input: { name, form, autoComplete, required, disabled },
  };

  return <SelectContext value={state}>{children}</SelectContext>;
}
