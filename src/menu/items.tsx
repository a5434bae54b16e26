'use client';

import {
  createContext,
  use,
  type ComponentProps,
  type Context,
  type ReactElement,
  type ReactNode,
} from 'react';
import { ThickCheckIcon, ThickDividerHorizontalIcon } from '../looks/icons/Icons.tsx';
import { ask } from '../overlay/dom.ts';
import type { Menu } from '../primitives/internal.ts';
import { element } from '../props/element.ts';
import { createResolver } from '../props/resolver.ts';
import type { PropRules } from '../props/rule.ts';
import { colorRule, type ColorProps } from '../props/scope.ts';
import { wrapChildren } from '../props/wrap-children.ts';
import { wrapText } from '../props/wrap-text.tsx';
import { named, useMenuName } from './classes.ts';
import { ParentContext, useOwner } from './context.ts';
import { menuAligned, menuIcon, menuIndicator, menuItem, menuMark, menuShortcut } from './menu.css.ts';
import { useRow } from './use-row.ts';

export interface InsetProps {
  /**
   * Lines the text up with that of items that have an icon or a tick.
   * @default false
   */
  inset?: boolean;
}

export interface RowProps extends ColorProps, InsetProps {
  /** A decorative icon before the text. */
  icon?: ReactNode;
  /**
   * Marks an action that destroys something, in red.
   * @default false
   */
  danger?: boolean;
  /**
   * Shows the item, but stops it from being chosen.
   * @default false
   */
  disabled?: boolean;
  /** What typeahead matches, where the label is not plain text. */
  textValue?: string;
}

export interface ChoiceProps extends RowProps {
  /** Shows the keys that do the same. It is left out of the accessible name, and binds nothing. */
  shortcut?: ReactNode;
  /**
   * Leaves the menu open after this item is chosen.
   * @default false
   */
  keepOpen?: boolean;
  /** Called when the item is chosen, by pointer or keyboard. Preventing the event keeps the menu open. */
  onSelect?(this: void, event: Event): void;
}

export const insetRule: PropRules<'inset'> = {
  inset: { resolve: (inset) => (inset ? ` ${menuAligned}` : '') },
};

const resolveRow = createResolver('dz-Menu-Item', menuItem, colorRule, insetRule);
const resolveShortcut = createResolver('dz-Menu-Shortcut', menuShortcut);
const resolveIndicator = createResolver('dz-Menu-ItemIndicator', menuIndicator);

/** Renders any kind of item. Without `onChoose` it closes its menu. `end` follows the text. */
export function useItem(
  kindClass: string,
  { icon, danger, shortcut, keepOpen, onSelect, children, ...props }: ItemProps,
  onChoose?: (row: HTMLElement) => void,
  end?: ReactNode,
): ReactNode {
  const parent = useOwner(ParentContext, 'Content');
  const name = useMenuName();

  function select(row: HTMLElement): void {
    if (ask(row, [onSelect]) && !keepOpen) parent?.menu.setOpen(false);
  }

  const resolved = resolveRow({
    role: 'menuitem',
    ...props,
    color: props.color ?? (danger ? 'red' : undefined),
  });
  const attributes = useRow(
    named(`dz-${name}-Item ${kindClass}`.trim(), resolved),
    parent?.menu,
    onChoose ?? select,
  );
  if (!parent) return null;

  const decorate = (content: ReactNode): ReactNode =>
    icon || shortcut || end ? (
      <>
        {icon && (
          <span aria-hidden className={`dz-Menu-ItemIcon dz-${name}-ItemIcon ${menuIcon}`}>
            {icon}
          </span>
        )}
        {wrapText(content)}
        {shortcut && <Shortcut>{shortcut}</Shortcut>}
        {end}
      </>
    ) : (
      content
    );
  return element('div', { ...attributes, children: wrapChildren(props.asChild, children, decorate) });
}

type Checked = boolean | 'indeterminate';

const CheckedContext = /* @__PURE__ */ createContext<Checked>(false);

const stateOf = (checked: Checked): string =>
  checked === 'indeterminate' ? checked : checked ? 'checked' : 'unchecked';

/** An item with a tick. It reports the change even if the app keeps the menu open. */
function useCheckable(
  kindClass: string,
  props: ItemProps,
  checked: Checked,
  onChange: () => void,
): ReactElement {
  const attributes = {
    'aria-checked': checked === 'indeterminate' ? ('mixed' as const) : checked,
    'data-state': stateOf(checked),
    ...props,
    onSelect(event: Event) {
      props.onSelect?.(event);
      onChange();
    },
  };
  return (
    <CheckedContext value={checked}>
      {useItem(kindClass, attributes, undefined, <ItemIndicator />)}
    </CheckedContext>
  );
}

export const RadioContext: Context<Pick<ComponentProps<typeof Menu.RadioGroup>, 'value' | 'onValueChange'>> =
  /* @__PURE__ */ createContext({});

export interface ItemProps extends Omit<ComponentProps<typeof Menu.Item>, keyof ChoiceProps>, ChoiceProps {}

/** An action. With `asChild` it can be a link. */
export function Item(props: ItemProps): ReactNode {
  return useItem('', props);
}

export interface CheckboxItemProps
  extends Omit<ComponentProps<typeof Menu.CheckboxItem>, keyof ChoiceProps>, ChoiceProps {
  /**
   * Whether the option is on.
   * @default false
   */
  checked?: boolean | 'indeterminate';
  /** Called with the new state when the item is chosen. */
  onCheckedChange?: ComponentProps<typeof Menu.CheckboxItem>['onCheckedChange'];
}

/** An option that is on, off or indeterminate. */
export function CheckboxItem({ checked = false, onCheckedChange, ...props }: CheckboxItemProps): ReactNode {
  const name = useMenuName();
  return useCheckable(
    `dz-Menu-CheckboxItem dz-${name}-CheckboxItem`,
    { role: 'menuitemcheckbox', ...props },
    checked,
    () => onCheckedChange?.(checked !== true),
  );
}

export interface RadioItemProps
  extends Omit<ComponentProps<typeof Menu.RadioItem>, keyof ChoiceProps>, ChoiceProps {
  /** The RadioGroup's `value` when this item is chosen. */
  value: string;
}

/** One of the options of a RadioGroup. */
export function RadioItem({ value, ...props }: RadioItemProps): ReactNode {
  const name = useMenuName();
  const group = use(RadioContext);
  return useCheckable(
    `dz-Menu-RadioItem dz-${name}-RadioItem`,
    { role: 'menuitemradio', ...props },
    value === group.value,
    () => group.onValueChange?.(value),
  );
}

export interface ItemIndicatorProps extends ComponentProps<typeof Menu.ItemIndicator> {}

/** Replaces the tick of the CheckboxItem or RadioItem that it is in. */
export function ItemIndicator({ forceMount, ...props }: ItemIndicatorProps): ReactElement | null {
  const name = useMenuName();
  const checked = use(CheckedContext);
  if (!checked && !forceMount) return null;
  const Tick = checked === 'indeterminate' ? ThickDividerHorizontalIcon : ThickCheckIcon;
  return element('span', {
    'aria-hidden': true,
    'data-state': stateOf(checked),
    ...named(`dz-${name}-ItemIndicator`, resolveIndicator(props)),
    children: props.children ?? (
      <Tick className={`dz-Menu-ItemIndicatorIcon dz-${name}-ItemIndicatorIcon ${menuMark}`} />
    ),
  });
}

export interface ShortcutProps extends ComponentProps<'span'> {}

/** Keys at the end of an item, as its `shortcut` prop shows them. */
export function Shortcut(props: ShortcutProps): ReactElement {
  const name = useMenuName();
  return (
    <span aria-hidden {...named(`dz-${name}-Shortcut`, resolveShortcut(props))}>
      {/* Keys read left to right in every language. */}
      <span dir="ltr">{props.children}</span>
    </span>
  );
}
