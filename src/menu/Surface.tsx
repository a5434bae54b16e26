'use client';

import { use, useState, type ComponentProps, type ReactElement } from 'react';
import { composeEventHandlers, Menu, useComposedRefs } from '../primitives/internal.ts';
import { withMotion } from '../overlay/props.ts';
import { ThemeScope } from '../overlay/ThemeScope.tsx';
import { ParentContext, PortalContext, type LookProps, type PortalOptions } from './context.ts';
import { renderItems, type ItemList } from './item-data.tsx';
import { inList, resolvePanel, withVariables } from './panel.tsx';
import type { CollisionProps, SideProps } from './placement.ts';
import { endsOpeningPress, swallowTap } from './pointer.ts';
import { scopeOf, type MenuName } from './scope.ts';
import { useHasOpened, type MenuState } from './state.ts';
import { repeatsOpeningKey } from './trigger.ts';
import { useMenuFocus } from './use-menu-focus.ts';

export interface MenuContentProps
  extends
    Omit<
      ComponentProps<typeof Menu.Content>,
      'color' | 'onEntryFocus' | 'forceMount' | keyof SideProps | keyof CollisionProps
    >,
    SideProps,
    CollisionProps,
    LookProps,
    PortalOptions {
  /** The items as data. They come before any children. */
  items?: ItemList;
}

/** Whether a Content has anything to render. Until it has, a menu costs next to nothing. */
export function useIsNeeded(menu: MenuState | undefined, { forceMount }: PortalOptions): boolean {
  const hasOpened = useHasOpened(menu?.open ?? false);
  return hasOpened || !!(forceMount ?? use(PortalContext)?.forceMount);
}

interface SurfaceProps extends MenuContentProps {
  name: MenuName;
  menu: MenuState;
  /** What to sit against. The trigger, unless this is given. */
  anchor?: ComponentProps<typeof Menu.Anchor>['virtualRef'];
}

/** The top panel of any menu, with the primitive's root around it. */
export function Surface({
  name,
  menu,
  anchor,
  items,
  container: ownContainer,
  forceMount: ownForceMount,
  ...props
}: SurfaceProps): ReactElement {
  const { id, open, trigger, opening } = menu;
  const { size, variant, color, highContrast } = props;
  const portal = use(PortalContext);
  const container = ownContainer ?? portal?.container;
  const forceMount = ownForceMount ?? portal?.forceMount;
  const scope = { __scopeMenu: scopeOf(props, name) };
  const resolved = resolvePanel(props);
  const hasButton = !anchor;

  // The modal primitive hides and locks the page for as long as it is mounted, even while closed.
  const [staysMounted] = useState(!open);
  const modal = menu.modal && !staysMounted;

  const [content, setContent] = useState<HTMLDivElement | null>(null);
  const ref = useComposedRefs(props.ref, setContent);
  const focus = useMenuFocus(menu, content, { toPrevious: !hasButton, waits: !!props.onCloseAutoFocus });

  // The trigger's child may have an id of its own.
  const [triggerId, setTriggerId] = useState<string | undefined>(id);

  // The primitive takes these, though its types leave them out.
  const unlisted = {
    onOpenAutoFocus: (event: Event) => event.preventDefault(),
    onPlaced() {
      setTriggerId(trigger.current?.id);
      content?.querySelector(':focus')?.scrollIntoView({ block: 'nearest' });
    },
  };

  return (
    <Menu.Root {...scope} open={open} onOpenChange={menu.setOpen} modal={modal} dir={menu.dir}>
      <Menu.Anchor {...scope} virtualRef={anchor ?? trigger} />
      <ParentContext
        value={{ name, open, container, look: { size, variant, color, highContrast }, onTab: focus.onTab }}
      >
        <Menu.Portal {...scope} container={container} forceMount={forceMount}>
          <ThemeScope>
            <Menu.Content
              id={`${id}-menu`}
              aria-labelledby={hasButton && !props['aria-label'] ? triggerId : undefined}
              inert={!open}
              {...resolved}
              className={withMotion(resolved.className, forceMount)}
              {...unlisted}
              ref={ref}
              align={props.align ?? 'start'}
              sideOffset={props.sideOffset ?? 4}
              collisionPadding={props.collisionPadding ?? 10}
              style={withVariables(name, props.style)}
              onFocusCapture={composeEventHandlers(props.onFocusCapture, focus.onFocus)}
              onKeyDownCapture={composeEventHandlers(props.onKeyDownCapture, (event) => {
                if (repeatsOpeningKey(event)) event.preventDefault();
                else focus.onTab(event);
              })}
              onPointerDownCapture={composeEventHandlers(props.onPointerDownCapture, () => {
                delete opening.current?.press;
              })}
              onPointerUpCapture={composeEventHandlers(props.onPointerUpCapture, (event) => {
                if (endsOpeningPress(event, opening.current?.press)) event.preventDefault();
              })}
              onInteractOutside={composeEventHandlers(props.onInteractOutside, (event) => {
                const target = event.target as Element;
                const { button, pointerType } = event.detail.originalEvent as PointerEvent;
                // A button closes its own menu, and a bar's buttons switch between theirs.
                const buttons =
                  name === 'Menubar' ? trigger.current?.closest('[role=menubar]') : trigger.current;
                const isOnButton =
                  hasButton && buttons?.contains(target) && target.closest('[aria-haspopup]');
                if (!open || isOnButton) event.preventDefault();
                else if (!modal || button === 2) focus.leave();
                else if (pointerType === 'touch') swallowTap();
              })}
              onCloseAutoFocus={composeEventHandlers(props.onCloseAutoFocus, (event) => {
                event.preventDefault();
                focus.restore();
              })}
            >
              {inList(
                props.asChild,
                props.children,
                items && renderItems(items, { [`__scope${name}`]: scope.__scopeMenu }),
              )}
            </Menu.Content>
          </ThemeScope>
        </Menu.Portal>
      </ParentContext>
    </Menu.Root>
  );
}
