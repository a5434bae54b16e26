'use client';

import type { ComponentProps, ComponentType, MouseEvent, ReactElement, ReactNode } from 'react';
import { Menu } from '../primitives/internal.ts';
import { createResolver } from '../props/resolver.ts';
import type { PropRules } from '../props/rule.ts';
import { colorRule, type ColorProps } from '../props/scope.ts';
import { ThickCheckIcon, ThickDividerHorizontalIcon } from '../looks/icons/Icons.tsx';
import { wrapChildren } from '../props/wrap-children.ts';
import { ParentContext } from './context.ts';
import { menuAligned, menuIcon, menuIndicator, menuItem, menuMark, menuShortcut } from './menu.css.ts';
import { leftAtRest } from './pointer.ts';
import { scopeRules, useOwner } from './scope.ts';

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
  onSelect?: (event: Event) => void;
}

export const insetRule: PropRules<'inset'> = {
  inset: { resolve: (inset) => (inset ? ` ${menuAligned}` : '') },
};

const resolveRow = createResolver(menuItem, colorRule, insetRule, scopeRules);
const resolveShortcut = createResolver(menuShortcut, scopeRules);
const resolveIndicator = createResolver(menuIndicator, scopeRules);

/** The primitive skips `onSelect` on a disabled item, but not `onClick` or a link. */
function blockClick(event: MouseEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

type AnyRowProps = Omit<ItemProps, 'value'>;

/** Renders any kind of item. `end` follows the text. */
export function useRow<Props extends AnyRowProps>(
  Primitive: ComponentType<never>,
  { icon, danger, shortcut, keepOpen, children, ...props }: Props,
  end?: ReactNode,
): ReactNode {
  if (!useOwner(ParentContext, 'Content')) return null;
  const Row = Primitive as ComponentType<AnyRowProps>;
  const attributes: AnyRowProps = resolveRow({
    ...props,
    color: props.color ?? (danger ? 'red' : undefined),
  });
  attributes.onPointerLeave = (event) => {
    props.onPointerLeave?.(event);
    if (leftAtRest(event)) event.preventDefault();
  };
  if (props.disabled) attributes.onClickCapture = blockClick;
  // An emoji for an icon would otherwise be the first letter for typeahead.
  if (typeof children === 'string') attributes.textValue ??= children.trim();
  if (keepOpen) {
    attributes.onSelect = (event) => {
      props.onSelect?.(event);
      event.preventDefault();
    };
  }
  return (
    <Row {...attributes}>
      {wrapChildren(props.asChild, children, (content) => (
        <>
          {icon && (
            <span aria-hidden className={menuIcon}>
              {icon}
            </span>
          )}
          {content}
          {shortcut && <Shortcut>{shortcut}</Shortcut>}
          {end}
        </>
      ))}
    </Row>
  );
}

function tick(props: object, children?: ReactNode): ReactElement {
  const scope = Object.entries(props).filter(([name]) => name.startsWith('__scope'));
  return <ItemIndicator {...Object.fromEntries(scope)}>{children}</ItemIndicator>;
}

export interface ItemProps extends Omit<ComponentProps<typeof Menu.Item>, keyof ChoiceProps>, ChoiceProps {}

/** An action. With `asChild` it can be a link. */
export function Item(props: ItemProps): ReactNode {
  return useRow(Menu.Item, props);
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
export function CheckboxItem(props: CheckboxItemProps): ReactNode {
  const dash =
    props.checked === 'indeterminate' ? <ThickDividerHorizontalIcon className={menuMark} /> : undefined;
  return useRow(Menu.CheckboxItem, props, tick(props, dash));
}

export interface RadioItemProps
  extends Omit<ComponentProps<typeof Menu.RadioItem>, keyof ChoiceProps>, ChoiceProps {
  /** The RadioGroup's `value` when this item is chosen. */
  value: string;
}

/** One of the options of a RadioGroup. */
export function RadioItem(props: RadioItemProps): ReactNode {
  return useRow(Menu.RadioItem, props, tick(props));
}

export interface ItemIndicatorProps extends ComponentProps<typeof Menu.ItemIndicator> {}

/** Replaces the tick of the CheckboxItem or RadioItem that it is in. */
export function ItemIndicator(props: ItemIndicatorProps): ReactElement {
  return (
    <Menu.ItemIndicator aria-hidden {...resolveIndicator(props)}>
      {props.children ?? <ThickCheckIcon className={menuMark} />}
    </Menu.ItemIndicator>
  );
}

export interface ShortcutProps extends ComponentProps<'span'> {}

/** Keys at the end of an item, as its `shortcut` prop shows them. */
export function Shortcut(props: ShortcutProps): ReactElement {
  const { __scopeMenu: _scope, ...attributes } = resolveShortcut(props) as { __scopeMenu?: unknown };
  return (
    <span aria-hidden {...attributes}>
      {/* Keys read left to right in every language. */}
      <span dir="ltr">{props.children}</span>
    </span>
  );
}
