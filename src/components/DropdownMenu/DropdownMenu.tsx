'use client';

import { Slot } from 'radix-ui/slot';
import { createContext, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { useComposedRefs } from '../../primitives/internal.ts';
import { onlyElement } from '../../props/child.ts';
import { scoped } from '../../primitives/scope.ts';
import { useRoot } from '../../menu/context.ts';
import { useMenuState, type MenuRootProps, type MenuState } from '../../menu/state.ts';
import { Surface, useIsNeeded, type MenuContentProps } from '../../menu/Surface.tsx';
import { menuButtonProps } from '../../menu/trigger.ts';

export {
  ChevronDownIcon as TriggerIcon,
  type IconProps as TriggerIconProps,
} from '../../looks/icons/Icons.tsx';
export type { ItemData } from '../../menu/item-data.tsx';
export { CheckboxItem, Item, ItemIndicator, RadioItem, Shortcut } from '../../menu/items.tsx';
export type {
  CheckboxItemProps,
  ItemIndicatorProps,
  ItemProps,
  RadioItemProps,
  ShortcutProps,
} from '../../menu/items.tsx';
export { Arrow, Group, Label, Portal, RadioGroup, Separator } from '../../menu/parts.tsx';
export type {
  ArrowProps,
  GroupProps,
  LabelProps,
  PortalProps,
  RadioGroupProps,
  SeparatorProps,
} from '../../menu/parts.tsx';
export { Sub, SubContent, SubTrigger } from '../../menu/Sub.tsx';
export type { SubContentProps, SubProps, SubTriggerProps } from '../../menu/Sub.tsx';
import { wrapText } from '../../props/wrap-text.tsx';

const NAME = 'DropdownMenu';
const MenuContext = /* @__PURE__ */ createContext<MenuState | undefined>(undefined);

export interface RootProps extends MenuRootProps {}

/** A menu of actions or options that a button opens. */
export function Root(props: RootProps): ReactElement {
  return jsx(scoped(MenuContext, props, NAME), { value: useMenuState(props), children: props.children });
}

export interface TriggerProps extends ComponentProps<'button'> {
  /** Merges into the one child element, which happens unless this is false. Other content gets a plain button. */
  asChild?: boolean;
}

/** Makes its child, usually a Button, open the menu. */
export function Trigger(props: TriggerProps): ReactNode {
  const menu = useRoot(MenuContext, props, NAME);
  const ref = useComposedRefs<HTMLElement>(props.ref as never, menu?.trigger);
  if (!menu) return wrapText(props.children);
  const {
    asChild = true,
    __scopeDropdownMenu: _scope,
    ...rest
  } = props as TriggerProps & { __scopeDropdownMenu?: unknown };
  return jsx(asChild && onlyElement(rest.children) ? Slot : 'button', menuButtonProps(menu, rest, ref));
}

export interface ContentProps extends MenuContentProps {}

/** The panel that holds the items. It portals by itself. */
export function Content(props: ContentProps): ReactNode {
  const menu = useRoot(MenuContext, props, NAME);
  return useIsNeeded(menu, props) && menu ? <Surface {...props} name={NAME} menu={menu} /> : null;
}
