import type { ComponentProps, SyntheticEvent } from 'react';
import { composeEventHandlers } from '../../primitives/internal.ts';
import { focusedNear } from '../../overlay/dom.ts';
import { openMenu, type MenuState } from '../../menu/state.ts';
import { middleOf } from './anchor.ts';
import { watchLongPress } from './long-press.ts';

/** A right button that is let go sooner than this was a click, however far it drifted. */
const CLICK_MS = 500;

type Handlers = ComponentProps<'span'>;

// React sends events from a portal, such as a dialog, up through the trigger that renders it.
const isInside = (event: SyntheticEvent): boolean => event.currentTarget.contains(event.target as Node);

/** The handlers that open a context menu: right click, long press, Shift+F10 and the Menu key. */
export function gestures(menu: MenuState, props: Handlers): Handlers {
  return {
    onContextMenu: composeEventHandlers(props.onContextMenu, (event) => {
      if (!isInside(event)) return;
      event.preventDefault();
      const { clientX, clientY, timeStamp } = event;
      openMenu(menu, {
        anchor: { getBoundingClientRect: () => new DOMRect(clientX, clientY) },
        press: { clientX, clientY, target: null, chooseFrom: timeStamp + CLICK_MS },
        from: focusedNear(event.currentTarget),
      });
    }),
    onKeyDown: composeEventHandlers(props.onKeyDown, (event) => {
      const asks = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
      if (!asks || !isInside(event)) return;
      event.preventDefault();
      openMenu(menu, {
        entry: 'first',
        anchor: middleOf(event.target as Element),
        from: event.target as HTMLElement,
      });
    }),
    onPointerDown: composeEventHandlers(props.onPointerDown, (event) => {
      if (event.pointerType !== 'mouse' && event.isPrimary && isInside(event)) watchLongPress(event);
    }),
  };
}
