'use client';

import { useDirection } from 'radix-ui/direction';
import { createContext, useEffect, useId, useState, type ReactElement, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import {
  composeEventHandlers,
  RovingFocus,
  useComposedRefs,
  useControllableState,
} from '../../primitives/internal.ts';
import { stopAtFirstItem } from '../../primitives/roving.ts';
import { element, type AsChildProps } from '../../props/element.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import type { PropRules } from '../../props/rule.ts';
import { colorRule, highContrastRule, type ColorProps, type HighContrastProps } from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { bar, barItem, barRow } from '../../menu/bar.css.ts';
import { useRoot, type LookProps } from '../../menu/context.ts';
import { scoped } from '../../primitives/scope.ts';
import { openMenu, useMenuState, type MenuState } from '../../menu/state.ts';
import { Surface, useIsNeeded, type MenuContentProps } from '../../menu/Surface.tsx';
import { menuButtonProps } from '../../menu/trigger.ts';
import { moveAlongBar, openers, openSibling } from './siblings.ts';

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

interface Bar {
  value: string;
  setValue: (value: string) => void;
  dir: 'ltr' | 'rtl';
  loop: boolean;
  look: LookProps;
}

interface BarMenu extends MenuState {
  bar: Bar;
  value: string;
  /** Another menu of the same bar is open. */
  replaced: boolean;
}

const NAME = 'Menubar';
const BarContext = /* @__PURE__ */ createContext<Bar | undefined>(undefined);
const MenuContext = /* @__PURE__ */ createContext<BarMenu | undefined>(undefined);

const dropScope: PropRules<'__scopeMenubar'> = { __scopeMenubar: { resolve: () => '' } };
const resolveRoot = createResolver(
  'dz-Menubar',
  barRow,
  bar,
  colorRule,
  highContrastRule,
  marginRules,
  dropScope,
);
const resolveTrigger = createResolver('dz-Menubar-Trigger', barItem, dropScope);

export interface RootProps
  extends
    NativeProps<'div', 'dir' | 'defaultValue'>,
    AsChildProps,
    ColorProps,
    HighContrastProps,
    MarginProps {
  /**
   * The size of the triggers, and of menus that set none.
   * @default '2'
   */
  size?: Variant<typeof bar, 'size'>;
  /** The `value` of the open menu, or an empty string, when you control it. */
  value?: string;
  /** The `value` of the menu that starts open. */
  defaultValue?: string;
  /** Called with the `value` of the menu to open, or an empty string to close. */
  onValueChange?: (value: string) => void;
  /**
   * Lets the arrow keys go round from the last menu to the first.
   * @default true
   */
  loop?: boolean;
  /** The reading direction, where it differs from the Theme's. */
  dir?: 'ltr' | 'rtl';
}

/** A row of menus, as at the top of a desktop app. It is one tab stop. */
export function Root({
  value: prop,
  defaultValue = '',
  onValueChange,
  loop = true,
  ...props
}: RootProps): ReactElement {
  const { size, color, highContrast } = props;
  const dir = useDirection(props.dir);
  const [value, setValue] = useControllableState({
    prop,
    defaultProp: defaultValue,
    onChange: onValueChange,
    caller: NAME,
  });
  const [tabStop, setTabStop] = useState<string | null>(null);
  if (value && value !== tabStop) setTabStop(value);

  return jsx(scoped(BarContext, props, NAME), {
    value: { value, setValue, dir, loop, look: { size, color, highContrast } },
    children: (
      <RovingFocus.Root
        asChild
        ref={stopAtFirstItem}
        orientation="horizontal"
        dir={dir}
        loop={loop}
        currentTabStopId={tabStop}
        onCurrentTabStopIdChange={setTabStop}
      >
        {element('div', { role: 'menubar', ...resolveRoot(props) })}
      </RovingFocus.Root>
    ),
  });
}

export interface MenuProps {
  children?: ReactNode;
  /** Names this menu for the Root's `value`. */
  value?: string;
}

/** Holds one Trigger and its Content. */
export function Menu(props: MenuProps): ReactElement {
  const parent = useRoot(BarContext, props, NAME);
  const ownValue = useId();
  const value = props.value || ownValue;
  const open = parent?.value === value;
  // A menu that is not open ignores requests to close, so one that is animating out cannot close the next.
  const menu = useMenuState({
    open,
    modal: false,
    dir: parent?.dir,
    onOpenChange: (next) => parent?.setValue(next ? value : ''),
  });

  useEffect(() => {
    if (menu.trigger.current) openers.set(menu.trigger.current, () => openMenu(menu, { entry: 'first' }));
  });

  return jsx(scoped(MenuContext, props, NAME, 1), {
    value: parent && { ...menu, bar: parent, value, replaced: !open && parent.value !== '' },
    children: props.children,
  });
}

export interface TriggerProps extends NativeProps<'button'>, AsChildProps {}

/** The button in the bar that opens a menu. */
export function Trigger(props: TriggerProps): ReactNode {
  const menu = useRoot(MenuContext, props, NAME, 1);
  const ref = useComposedRefs<HTMLElement>(props.ref as never, menu?.trigger);
  if (!menu) return wrapText(props.children);
  const onPointerEnter = composeEventHandlers(props.onPointerEnter, (event) => {
    if (event.pointerType === 'mouse' && menu.replaced && !props.disabled) openMenu(menu, {});
  });
  const onKeyDown = composeEventHandlers(props.onKeyDown, (event) =>
    moveAlongBar(event, menu.bar.dir, menu.bar.loop),
  );
  return (
    <RovingFocus.Item asChild focusable={!props.disabled} tabStopId={menu.value}>
      {element(
        'button',
        menuButtonProps(menu, { role: 'menuitem', ...resolveTrigger(props), onPointerEnter, onKeyDown }, ref),
      )}
    </RovingFocus.Item>
  );
}

export interface ContentProps extends MenuContentProps {}

/** The panel that holds a menu's items. It portals by itself. */
export function Content(props: ContentProps): ReactNode {
  const menu = useRoot(MenuContext, props, NAME, 1);
  if (!useIsNeeded(menu, props) || !menu) return null;
  const { look, dir, loop } = menu.bar;
  return (
    <Surface
      {...look}
      {...props}
      name={NAME}
      menu={menu}
      onKeyDown={composeEventHandlers(props.onKeyDown, (event) =>
        openSibling(event, menu.trigger.current, dir, loop),
      )}
    />
  );
}
