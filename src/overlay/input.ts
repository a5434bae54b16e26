import { holds, listen, targetOf } from './dom.ts';

/** What the user is doing, which an overlay that opens a moment later cannot read from any event. */
export const input: {
  /** The key that is down. */
  key?: KeyboardEvent;
  /** The button that was just clicked. Safari does not focus it, so `activeElement` cannot tell. */
  clicked?: HTMLElement | null;
} = {};

export interface Point {
  clientX: number;
  clientY: number;
}

/** Whether a pointer has gone too far from where it was pressed to count as held in place. */
export const hasMoved = (from: Point, to: Point): boolean =>
  Math.hypot(to.clientX - from.clientX, to.clientY - from.clientY) > 10;

const watched = /* @__PURE__ */ new WeakSet<Window>();

/** Keeps `input` current from a window's events, for as long as the window lives. */
export function watchInput(view: Window): void {
  if (watched.has(view)) return;
  watched.add(view);

  function release(): void {
    const { key } = input;
    // A roving focus group moves focus in a timer, which this one follows.
    setTimeout(() => input.key === key && (input.key = undefined));
  }
  listen(view, 'keydown', (event) => Object.assign(input, { key: event, clicked: null }));
  listen(view, 'keyup', release);
  listen(view, 'blur', release, {});
  listen(view, 'pointerdown', () => (input.clicked = null));
  listen(view, 'click', (event) => (input.clicked = targetOf(event).closest?.('button,a[href],input')));
  listen(view, 'focusin', (event) => holds(targetOf(event), input.clicked) || (input.clicked = null));
}

// From the start, because the click that opens a dialog can come before any part of it is mounted.
if (typeof window !== 'undefined') watchInput(window);
