'use client';

import { useDirection } from 'radix-ui/direction';
import { Slot } from 'radix-ui/slot';
import { createContext, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { composeEventHandlers, useComposedRefs } from '../../primitives/internal.ts';
import { onlyElement } from '../../props/child.ts';
import { firstItemOffset } from '../../menu/Panel.tsx';
import { scoped } from '../../primitives/scope.ts';
import { useRoot } from '../../menu/context.ts';
import { useMenuState, type MenuRootProps, type MenuState } from '../../menu/state.ts';
import { Surface, useIsNeeded, type MenuContentProps } from '../../menu/Surface.tsx';
import { useAnchor } from './anchor.ts';
import { gestures } from './gestures.ts';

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

const NAME = 'ContextMenu';
const MenuContext = /* @__PURE__ */ createContext<MenuState | undefined>(undefined);

export interface RootProps extends MenuRootProps {}

/** A menu that opens at the pointer, by right click, long press, Shift+F10 or the Menu key. */
export function Root(props: RootProps): ReactElement {
  return jsx(scoped(MenuContext, props, NAME), { value: useMenuState(props), children: props.children });
}

export interface TriggerProps extends ComponentProps<'span'> {
  /** Merges into the one child element, which happens unless this is false. Other content gets a span. */
  asChild?: boolean;
  /**
   * Leaves the browser's own menu in place.
   * @default false
   */
  disabled?: boolean;
}

/** Makes its child the area that has the menu. For keyboard users, it or something in it must take focus. */
export function Trigger(props: TriggerProps): ReactElement {
  const menu = useRoot(MenuContext, props, NAME);
  const {
    asChild = true,
    disabled,
    __scopeContextMenu: _scope,
    ...rest
  } = props as TriggerProps & { __scopeContextMenu?: unknown };
  return jsx(asChild && onlyElement(rest.children) ? Slot : 'span', {
    'data-state': menu?.open ? 'open' : 'closed',
    'data-disabled': disabled ? '' : undefined,
    ...rest,
    ...(menu && !disabled && gestures(menu, rest)),
    ref: useComposedRefs<HTMLElement>(rest.ref, menu?.trigger),
    style: disabled ? rest.style : { WebkitTouchCallout: 'none', ...rest.style },
  });
}

export interface ContentProps extends MenuContentProps {
  /** The side of the pointer to open on. Without it the menu follows the reading direction. */
  side?: MenuContentProps['side'];
  /**
   * The distance from the pointer, in pixels.
   * @default 2
   */
  sideOffset?: number;
}

function AtPointer({ menu, ...props }: ContentProps & { menu: MenuState }): ReactElement {
  const forwards = useDirection(menu.dir) === 'rtl' ? 'left' : 'right';
  return (
    <Surface
      {...props}
      name={NAME}
      menu={menu}
      anchor={useAnchor(menu)}
      side={props.side ?? forwards}
      sideOffset={props.sideOffset ?? 2}
      alignOffset={props.alignOffset ?? firstItemOffset(props.size)}
      onContextMenu={composeEventHandlers(props.onContextMenu, (event) => {
        // Windows sends this on release, when the menu is already under the pointer or has focus.
        if ((event.target as Element).closest('[role=menu]')) event.preventDefault();
      })}
    />
  );
}

/** The panel that holds the items. It portals by itself. */
export function Content(props: ContentProps): ReactNode {
  const menu = useRoot(MenuContext, props, NAME);
  return useIsNeeded(menu, props) && menu ? <AtPointer {...props} menu={menu} /> : null;
}
