import { ask, focus, focusedNear, holds, listen, targetOf, undoAll, viewOf, type Undo } from './dom.ts';
import { hasMoved } from './input.ts';
import { hasOpenPopup, isCovered, isOutside } from './outside.ts';
import type { OpenLayer } from './types.ts';

/** A press can close a modal overlay at once, and the rest of it would then reach the page behind. */
function swallowPress(view: Window): void {
  function swallow(event: MouseEvent): void {
    if (event.detail === 0) return;
    event.preventDefault();
    event.stopPropagation();
  }
  const stop = undoAll(
    listen(view, 'mousedown', swallow),
    listen(view, 'click', swallow),
    ...(['click', 'pointerdown', 'pointercancel'] as const).map((type) => listen(view, type, () => stop())),
  );
}

/** Listens at each event's target: after React has noted the portals on its way, and before a handler can stop it. */
function listenAtTarget<Type extends 'pointerdown' | 'focusin'>(
  root: Element,
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): Undo {
  let pending: Undo | undefined;
  function forward(event: Event): void {
    pending?.();
    pending = listen(targetOf(event), type, listener, { once: true });
  }
  // Focus that moves within a shadow root is not reported outside it.
  return undoAll(listen(viewOf(root), type, forward), listen(root.getRootNode(), type, forward), () =>
    pending?.(),
  );
}

/** Asks the component to close on a press or focus outside. A modal overlay keeps both from the page. */
export function watchOutside(layer: OpenLayer): Undo {
  const { root, panel, options, isModal } = layer;
  const view = viewOf(root);
  let lastFocused = focusedNear(root);
  let stopWaiting: Undo | undefined;
  let blurTimer: ReturnType<typeof setTimeout> | undefined;

  function dismiss(target: Element, originalEvent: Event, isLeaving: boolean): void {
    const { kind, trigger, isTrigger, onPointerDownOutside, onFocusOutside, onInteractOutside } =
      options.current;
    const isPress = originalEvent.type === 'pointerdown';
    const handlers = [isPress ? onPointerDownOutside : onFocusOutside, onInteractOutside];
    if (!ask(target, handlers as EventListener[], { originalEvent })) return;
    if ((!isPress && kind === 'hint') || (isTrigger?.(target) ?? holds(trigger?.current, target))) return;
    layer.wasLeft = isLeaving;
    options.current.onDismiss('outside');
  }

  function onPress(press: PointerEvent): void {
    const target = targetOf(press);
    const { kind, backdrop, deferPointerDownOutside: waits = kind === 'dialog' } = options.current;
    stopWaiting?.();
    if (!isOutside(layer, target, press) || isCovered(layer)) return;
    const isSecondary = press.button === 2 || (press.ctrlKey && !press.button);
    if (isModal && !isSecondary && target !== backdrop?.current) {
      press.stopPropagation();
      swallowPress(view);
    }
    // Beside a backdrop, the root element is under the pointer only in the scrollbar's strip.
    if (backdrop && (isSecondary || target.matches('html') || hasOpenPopup(layer))) return;
    if (!waits || isSecondary) return dismiss(target, press, !isModal || isSecondary);

    // A touch may yet turn into a scroll, and a mouse may be dragging a scrollbar.
    function onClick(click: MouseEvent): void {
      stopWaiting?.();
      if (!isModal || !hasMoved(press, click)) dismiss(target, press, !isModal);
    }
    stopWaiting = undoAll(
      // After the page's own handlers, if it gets the click, so that a button which toggles the overlay closes it.
      listen(view, 'click', onClick, { capture: isModal }),
      listen(view, 'keydown', () => stopWaiting?.()),
      () => (stopWaiting = undefined),
    );
  }

  function onFocus(event: FocusEvent): void {
    const target = targetOf(event);
    if (holds(panel, target)) lastFocused = target;
    else if (!isOutside(layer, target, event) || (isCovered(layer) && isModal)) return;
    else if (isModal) focus(holds(panel, lastFocused) ? lastFocused : panel);
    else if (!stopWaiting) dismiss(target, event, true);
  }

  /** A click in an iframe, or in the page around ours, shows only as the window losing focus. */
  function onBlur(event: FocusEvent): void {
    blurTimer = setTimeout(() => {
      const frame = focusedNear(root)?.closest('iframe');
      const isLeft = frame ? isOutside(layer, frame) : !!view.frameElement?.ownerDocument.hasFocus();
      const closes = options.current.kind === 'menu' ? isLeft || !frame : isLeft && !isModal;
      if (closes && !isCovered(layer)) dismiss(frame ?? root, event, isLeft);
    });
  }

  return undoAll(
    listenAtTarget(root, 'pointerdown', onPress),
    listenAtTarget(root, 'focusin', onFocus),
    listen(view, 'blur', onBlur, {}),
    () => {
      stopWaiting?.();
      clearTimeout(blurTimer);
    },
  );
}
