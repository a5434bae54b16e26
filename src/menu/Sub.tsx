'use client';

import { createContext, use, useRef, type ComponentProps, type ReactNode, type RefObject } from 'react';
import { composeEventHandlers, Menu, useComposedRefs, useControllableState } from '../primitives/internal.ts';
import { createResolver } from '../props/resolver.ts';
import { ThickChevronRightIcon } from '../looks/icons/Icons.tsx';
import { ThemeScope } from '../overlay/ThemeScope.tsx';
import { ParentContext, PortalContext, type PortalOptions } from './context.ts';
import { useRow, type RowProps } from './items.tsx';
import { menuChevron, menuMark, menuShortcut } from './menu.css.ts';
import { firstItemOffset, inList, resolvePanel, withVariables } from './panel.tsx';
import type { CollisionProps } from './placement.ts';
import { scopeRules, useOwner } from './scope.ts';
import type { MenuRootProps } from './state.ts';

interface SubState {
  trigger: RefObject<HTMLDivElement | null>;
  open: boolean;
  setOpen: (open: boolean) => void;
}

const SubContext = /* @__PURE__ */ createContext<SubState | undefined>(undefined);

const resolveScope = createResolver(scopeRules);

const scopeIn = (props: object): object => ({
  __scopeMenu: (resolveScope(props) as { __scopeMenu?: unknown }).__scopeMenu,
});

export interface SubProps extends Omit<MenuRootProps, 'modal' | 'dir'> {}

/** Holds a SubTrigger and its SubContent. */
export function Sub(props: SubProps): ReactNode {
  const trigger = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useControllableState({
    prop: props.open,
    defaultProp: props.defaultOpen ?? false,
    onChange: props.onOpenChange,
    caller: 'Sub',
  });
  if (!useOwner(ParentContext, 'Content')) return null;
  return (
    <Menu.Sub {...scopeIn(props)} open={open} onOpenChange={setOpen}>
      <SubContext value={{ trigger, open, setOpen }}>{props.children}</SubContext>
    </Menu.Sub>
  );
}

export interface SubTriggerProps
  extends Omit<ComponentProps<typeof Menu.SubTrigger>, keyof RowProps | 'onSelect'>, RowProps {}

/** The item that opens a submenu. */
export function SubTrigger(props: SubTriggerProps): ReactNode {
  const sub = useOwner(SubContext, 'Sub');
  const ref = useComposedRefs(props.ref, sub?.trigger);
  const row = useRow(
    Menu.SubTrigger,
    { ...props, ref },
    <span className={menuShortcut}>
      <ThickChevronRightIcon className={`${menuMark} ${menuChevron}`} />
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
export function SubContent({ container, forceMount, ...props }: SubContentProps): ReactNode {
  const parent = use(ParentContext);
  const portal = use(PortalContext);
  const sub = useOwner(SubContext, 'Sub');
  if (!parent || !sub) return null;
  return (
    <Menu.Portal
      {...scopeIn(props)}
      container={container ?? portal?.container ?? parent.container}
      forceMount={forceMount ?? portal?.forceMount}
    >
      <ThemeScope>
        <Menu.SubContent
          inert={!parent.open || !sub.open}
          {...resolvePanel({ ...parent.look, ...props })}
          alignOffset={props.alignOffset ?? firstItemOffset(parent.look.size)}
          sideOffset={props.sideOffset ?? 1}
          collisionPadding={props.collisionPadding ?? 10}
          style={withVariables(parent.name, props.style)}
          onKeyDownCapture={composeEventHandlers(props.onKeyDownCapture, parent.onTab)}
          onEscapeKeyDown={composeEventHandlers(props.onEscapeKeyDown, (event) => {
            // The primitive would close the whole menu.
            event.preventDefault();
            sub.setOpen(false);
            sub.trigger.current?.focus();
          })}
        >
          {inList(props.asChild, props.children)}
        </Menu.SubContent>
      </ThemeScope>
    </Menu.Portal>
  );
}
