'use client';

import {
  createContext,
  use,
  useEffect,
  useId,
  useRef,
  useState,
  type ComponentProps,
  type ReactNode,
  type RefObject,
} from 'react';
import { ThickChevronRightIcon } from '../looks/icons/Icons.tsx';
import { focus, viewOf } from '../overlay/dom.ts';
import { input } from '../overlay/input.ts';
import type { LayerOptions } from '../overlay/types.ts';
import {
  composeEventHandlers,
  useComposedRefs,
  useControllableState,
  type Menu,
} from '../primitives/internal.ts';
import { noteAim, whenRested } from './aim.ts';
import { named, useMenuName } from './classes.ts';
import { ParentContext, PortalContext, useOwner, type PortalOptions } from './context.ts';
import { useItem, type RowProps } from './items.tsx';
import { menuChevron, menuMark, menuShortcut } from './menu.css.ts';
import { firstItemOffset, Panel, resolvePanel } from './Panel.tsx';
import type { CollisionProps } from './placement.ts';
import { rowsIn } from './rows.ts';
import type { MenuRootProps } from './state.ts';

interface SubState {
  id: string;
  trigger: RefObject<HTMLDivElement | null>;
  panel: RefObject<HTMLDivElement | null>;
  /** A key opened it, so focus goes to its first item. */
  byKey: RefObject<boolean>;
  open: boolean;
  setOpen: (open: boolean) => void;
}

const SubContext = /* @__PURE__ */ createContext<SubState | undefined>(undefined);

export interface SubProps extends Omit<MenuRootProps, 'modal' | 'dir'> {}

/** Holds a SubTrigger and its SubContent. */
export function Sub(props: SubProps): ReactNode {
  const [open, setOpen] = useControllableState({
    prop: props.open,
    defaultProp: props.defaultOpen ?? false,
    onChange: props.onOpenChange,
    caller: 'Sub',
  });
  const parent = useOwner(ParentContext, 'Content');
  const isParentOpen = parent?.open;
  useEffect(() => {
    if (!isParentOpen) setOpen(false);
  }, [isParentOpen, setOpen]);
  const value = {
    id: useId(),
    trigger: useRef(null),
    panel: useRef(null),
    byKey: useRef(false),
    open: open && !!isParentOpen,
    setOpen,
  };
  return parent && <SubContext value={value}>{props.children}</SubContext>;
}

export interface SubTriggerProps
  extends Omit<ComponentProps<typeof Menu.SubTrigger>, keyof RowProps | 'onSelect'>, RowProps {}

/** The item that opens a submenu. */
export function SubTrigger(props: SubTriggerProps): ReactNode {
  const sub = useOwner(SubContext, 'Sub');
  const name = useMenuName();
  const forward = use(ParentContext)?.dir === 'rtl' ? 'ArrowLeft' : 'ArrowRight';

  function open(row: HTMLElement): void {
    if (!sub) return;
    focus(row);
    Object.assign(sub.byKey, { current: !!input.key });
    sub.setOpen(true);
    // The pointer may have opened it already.
    if (input.key && sub.open && sub.panel.current) focus(rowsIn(sub.panel.current)[0]);
  }

  const attributes = {
    id: sub?.id,
    'aria-haspopup': 'menu' as const,
    'aria-expanded': sub?.open,
    'aria-controls': sub?.open ? `${sub.id}-menu` : undefined,
    'data-state': sub?.open ? 'open' : 'closed',
    ...props,
    ref: useComposedRefs(props.ref, sub?.trigger),
    onPointerMove: composeEventHandlers(props.onPointerMove, (event) => {
      const row = event.currentTarget;
      if (sub?.open) noteAim(event);
      else if (event.pointerType === 'mouse' && !props.disabled) whenRested(row, () => open(row));
    }),
    onPointerLeave: composeEventHandlers(props.onPointerLeave, (event) => sub?.open && noteAim(event)),
    onKeyDown: composeEventHandlers(props.onKeyDown, (event) => {
      if (event.key !== forward || props.disabled || event.target !== event.currentTarget) return;
      event.preventDefault();
      open(event.currentTarget);
    }),
  };
  const row = useItem(
    `dz-Menu-SubTrigger dz-${name}-SubTrigger`,
    attributes,
    open,
    <span className={`dz-Menu-Shortcut dz-${name}-Shortcut ${menuShortcut}`}>
      <ThickChevronRightIcon
        className={`dz-Menu-SubTriggerIcon dz-${name}-SubTriggerIcon ${menuMark} ${menuChevron}`}
      />
    </span>,
  );
  return sub && row;
}

export interface SubContentProps
  extends
    Omit<ComponentProps<typeof Menu.SubContent>, 'color' | 'forceMount' | keyof CollisionProps>,
    CollisionProps,
    PortalOptions {}

/** The panel of a submenu, with the size, variant and colour of its menu. */
export function SubContent({ container, ...props }: SubContentProps): ReactNode {
  const parent = use(ParentContext);
  const portal = use(PortalContext);
  const sub = useOwner(SubContext, 'Sub');
  const [isCramped, setIsCramped] = useState(false);
  const ref = useComposedRefs(props.ref, sub?.panel);
  if (!parent || !sub) return null;
  const { name, dir, look } = parent;
  const { open, trigger } = sub;

  function back(): void {
    sub?.setOpen(false);
    focus(trigger.current);
  }

  /** With no room on either side it opens below its trigger, which the pointer would otherwise lose. */
  function measure(): void {
    if (!trigger.current || !sub?.panel.current || props.avoidCollisions === false) return;
    const { left, right } = trigger.current.getBoundingClientRect();
    const room = Math.max(left, viewOf(trigger.current).innerWidth - right);
    setIsCramped(room < sub.panel.current.offsetWidth);
  }

  const layer: LayerOptions = {
    kind: 'popup',
    open,
    trigger,
    entry: (panel) => sub.byKey.current && rowsIn(panel)[0],
    onDismiss: (cause) => (cause === 'escape' ? back() : sub.setOpen(false)),
  };
  return (
    <Panel
      id={`${sub.id}-menu`}
      aria-labelledby={sub.id}
      {...named(
        `dz-Menu-SubContent dz-${name}-Content dz-${name}-SubContent`,
        resolvePanel({ ...look, ...props }),
      )}
      {...{ ref, layer }}
      value={{ ...parent, open, container: container ?? portal?.container ?? parent.container }}
      forceMount={props.forceMount ?? portal?.forceMount}
      side={isCramped ? 'bottom' : dir === 'rtl' ? 'left' : 'right'}
      align={props.align ?? 'start'}
      alignOffset={isCramped ? 16 : (props.alignOffset ?? firstItemOffset(look.size))}
      sideOffset={props.sideOffset ?? 1}
      onPlaced={measure}
      onKeyDown={composeEventHandlers(props.onKeyDown, (event) => {
        const isOwn = event.currentTarget.contains(event.target as Node);
        if (!isOwn || event.key !== (dir === 'rtl' ? 'ArrowRight' : 'ArrowLeft')) return;
        event.preventDefault();
        back();
      })}
    />
  );
}
