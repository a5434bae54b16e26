import type { PointerEvent } from 'react';
import { focusedNear } from '../overlay/dom.ts';

/** How long a pointer has to reach a submenu across other rows, in milliseconds. */
const TIME = 300;

/** Where the pointer last was on a row whose submenu is open. */
let origin: { row: Element; x: number; y: number; at: number } | undefined;

function submenuOf(row: Element): Element | null {
  const id = row.getAttribute('aria-controls');
  return id ? (row.getRootNode() as Document | ShadowRoot).getElementById(id) : null;
}

/** Call as the pointer moves on a row that has a submenu, or leaves it. */
export function noteAim({
  currentTarget: row,
  clientX: x,
  clientY: y,
  timeStamp: at,
  type,
}: PointerEvent): void {
  origin = type === 'pointerleave' && origin?.row === row ? { ...origin, at } : { row, x, y, at };
}

/** Whether the pointer is within the triangle from that place to the submenu's near edge. */
export function isAiming({ clientX, clientY, timeStamp }: PointerEvent): boolean {
  const box = origin && timeStamp - origin.at < TIME && submenuOf(origin.row)?.getBoundingClientRect();
  if (!origin || !box) return false;
  const { x, y } = origin;
  const share = (clientX - x) / ((box.left > x ? box.left : box.right) - x);
  if (!(share > 0 && share <= 1.05)) return false;
  // A little slack, as the first move off the row is rarely straight at the target.
  return clientY > y + (box.top - y) * share - 5 && clientY < y + (box.bottom - y) * share + 5;
}

/** How long the mouse stays on a row before its submenu opens, in milliseconds. */
const REST = 100;

const waiting = /* @__PURE__ */ new WeakSet<Element>();

/** Runs if a row still has focus after a moment. It has none if the pointer was only crossing it. */
export function whenRested(row: Element, run: () => void): void {
  if (waiting.has(row)) return;
  waiting.add(row);
  setTimeout(() => {
    waiting.delete(row);
    if (focusedNear(row) === row && row.matches('[aria-expanded=false]')) run();
  }, REST);
}
