import { composeEventHandlers, useCallbackRef } from 'radix-ui/internal';
import { useEffect, useRef, type ComponentProps, type MouseEvent } from 'react';
import { SLOP } from '../private/menu/pointer.ts';
import { openMenu, type MenuState, type Opening } from '../private/menu/state.ts';

// Longer than Android's own long press, which arrives as a contextmenu event.
const LONG_PRESS_MS = 700;
/** A right button that is let go sooner than this was a click, however far it drifted. */
const CLICK_MS = 500;

/** The presses that an inner trigger has taken, so that one around it stays closed. */
const claimed = /* @__PURE__ */ new WeakSet<Event>();

function pointAt(x: number, y: number): NonNullable<Opening['anchor']> {
  return { getBoundingClientRect: () => new DOMRect(x, y) };
}

function pressOf({ clientX: x, clientY: y, timeStamp }: MouseEvent): Opening {
  return { anchor: pointAt(x, y), press: { x, y, chooseFrom: timeStamp + CLICK_MS } };
}

type Handlers = ComponentProps<'span'>;

/** The handlers that open a context menu: right click, long press, Shift+F10 and the Menu key. */
export function useGestures(menu: MenuState | undefined, props: Handlers): Handlers {
  const hold = useRef<{ timer: number; x: number; y: number }>(undefined);
  const open = useCallbackRef((opening: Opening) => menu && openMenu(menu, opening));
  useEffect(() => () => clearTimeout(hold.current?.timer), []);

  if (!menu) return {};
  const release = (): void => clearTimeout(hold.current?.timer);
  // React sends events from a portal, such as a dialog, up through the trigger that renders it.
  const isInside = (event: { target: EventTarget; currentTarget: Element }): boolean =>
    event.currentTarget.contains(event.target as Node);

  return {
    onContextMenu: composeEventHandlers(props.onContextMenu, (event) => {
      release();
      if (!isInside(event)) return;
      event.preventDefault();
      open(pressOf(event));
    }),
    onKeyDown: composeEventHandlers(props.onKeyDown, (event) => {
      if (!(event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) || !isInside(event))
        return;
      event.preventDefault();
      const { x, y, width, height } = (event.target as Element).getBoundingClientRect();
      open({ entry: 'first', anchor: pointAt(x + width / 2, y + height / 2) });
    }),
    onPointerDown: composeEventHandlers(props.onPointerDown, (event) => {
      release();
      const { pointerType, isPrimary, nativeEvent, clientX: x, clientY: y } = event;
      if (pointerType === 'mouse' || !isPrimary || claimed.has(nativeEvent) || !isInside(event)) return;
      claimed.add(nativeEvent);
      const opening = pressOf(event);
      hold.current = { x, y, timer: window.setTimeout(() => open(opening), LONG_PRESS_MS) };
    }),
    onPointerMove: composeEventHandlers(props.onPointerMove, ({ clientX, clientY }) => {
      if (hold.current && Math.hypot(clientX - hold.current.x, clientY - hold.current.y) > SLOP) release();
    }),
    onPointerUp: composeEventHandlers(props.onPointerUp, release, { checkForDefaultPrevented: false }),
    onPointerCancel: composeEventHandlers(props.onPointerCancel, release),
  };
}
