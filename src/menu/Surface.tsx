'use client';

import { useDirection } from 'radix-ui/direction';
import { use, useState, type ComponentProps, type ReactElement } from 'react';
import { holds } from '../overlay/dom.ts';
import type { FloatingProps } from '../overlay/Floating.tsx';
import type { LayerOptions } from '../overlay/types.ts';
import type { Menu } from '../primitives/internal.ts';
import { named } from './classes.ts';
import { PortalContext, type LookProps, type MenuName, type PortalOptions } from './context.ts';
import { renderItems, type ItemList } from './item-data.tsx';
import { Panel, resolvePanel } from './Panel.tsx';
import type { CollisionProps, SideProps } from './placement.ts';
import { rowsIn } from './rows.ts';
import { useHasOpened, type MenuState } from './state.ts';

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
  /** The point to sit against, for a menu whose trigger is an area and no button. */
  anchor?: FloatingProps['anchor'];
}

/** The top panel of any menu. */
export function Surface({ name, menu, items, container, ...props }: SurfaceProps): ReactElement {
  const { id, open, modal, trigger, opening } = menu;
  const { size, variant, color, highContrast } = props;
  const portal = use(PortalContext);
  const hasButton = !props.anchor;
  // The trigger's child may have an id of its own.
  const [triggerId, setTriggerId] = useState<string | undefined>(id);

  const layer: LayerOptions = {
    kind: 'menu',
    open,
    modal,
    trigger,
    prefersTrigger: hasButton,
    onDismiss: () => menu.setOpen(false),
    // A button closes its own menu, and a bar's buttons switch between theirs.
    isTrigger: (element) =>
      hasButton &&
      holds(trigger.current?.closest('[role=menubar]') ?? trigger.current, element) &&
      !!element.closest('[aria-haspopup]'),
    entry(panel) {
      const entry = opening.current?.entry;
      delete opening.current?.entry;
      return entry && rowsIn(panel).at(entry === 'last' ? -1 : 0);
    },
  };

  return (
    <Panel
      id={`${id}-menu`}
      aria-labelledby={hasButton && !props['aria-label'] ? triggerId : undefined}
      {...named(`dz-${name}-Content`, resolvePanel(props))}
      layer={layer}
      value={{
        name,
        menu,
        open,
        dir: useDirection(menu.dir),
        container: container ?? portal?.container,
        look: { size, variant, color, highContrast },
      }}
      forceMount={props.forceMount ?? portal?.forceMount}
      before={items && renderItems(items)}
      align={props.align ?? 'start'}
      sideOffset={props.sideOffset ?? 4}
      onPlaced={() => setTriggerId(trigger.current?.id)}
    />
  );
}
