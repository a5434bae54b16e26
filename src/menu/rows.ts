// The keyboard in a menu or a Select's list. The primitives that do this find the focused row through the
// global `document.activeElement`, which fails in a shadow root or an iframe (radix-ui/themes#807).

import type { KeyboardEvent } from 'react';
import { isComposing } from '../field/composing.ts';

export const ROW = '[role^=menuitem],[role=option]';

export function rowsIn(list: ParentNode): HTMLElement[] {
  return [...list.querySelectorAll<HTMLElement>(ROW)].filter(
    (row) => !row.matches('[aria-disabled=true],:disabled'),
  );
}

/** The text that a row shows, less its icon and shortcut. It is read from the page, so it follows a translator. */
export function textOf(row: HTMLElement): string {
  const shown = [...row.childNodes].filter((node) => !(node as Element).matches?.('[aria-hidden=true]'));
  return (row.dataset.textValue ?? shown.map(({ textContent }) => textContent).join('')).trim().toLowerCase();
}

/** After this long without a key, in milliseconds, the next letter starts a new search. */
const PAUSE = 1000;

const searches = /* @__PURE__ */ new WeakMap<Node, { text: string; at: number }>();

/** What has just been typed in a list. While there is any, Space continues it. */
export function typedIn(list: Node): string {
  const search = searches.get(list);
  return search && Date.now() - search.at < PAUSE ? search.text : '';
}

/** The row that a typed character leads to. One letter, typed again and again, steps through the rows that start with it. */
export function findByTyping(
  list: ParentNode,
  current: Element | undefined,
  event: KeyboardEvent,
): HTMLElement | undefined {
  const { key, ctrlKey, altKey, metaKey } = event;
  const text = (typedIn(list) + key.toLowerCase()).trimStart();
  if (key.length !== 1 || !text || ctrlKey || altKey || metaKey) return undefined;
  event.preventDefault();
  searches.set(list, { text, at: Date.now() });
  const isOneLetter = /^(.)\1*$/.test(text);
  const rows = rowsIn(list);
  const start = rows.indexOf(current as HTMLElement) + (isOneLetter ? 1 : 0);
  return [...rows.slice(Math.max(start, 0)), ...rows].find((row) =>
    textOf(row).startsWith(isOneLetter ? text.charAt(0) : text),
  );
}

/** The row that a key leads to, where `keys` are those for the previous and the next. */
export function findByKey(
  list: Element,
  event: KeyboardEvent,
  loop: boolean | undefined,
  [previous, next] = ['ArrowUp', 'ArrowDown'],
): HTMLElement | undefined {
  const { key, altKey, ctrlKey, metaKey } = event;
  const target = event.target as HTMLElement;
  // React also passes up the keys of an overlay that is rendered from inside the list.
  if (!list.contains(target) || isComposing(event)) return undefined;
  const isStep = key === previous || key === next;
  // A search field in the list keeps its letters, Home and End.
  if (!isStep && (target.matches('input,textarea') || target.isContentEditable)) return undefined;
  if (!isStep && !/^(Home|End|PageUp|PageDown)$/.test(key)) return findByTyping(list, target, event);
  if (altKey || ctrlKey || metaKey) return undefined;

  event.preventDefault();
  const rows = rowsIn(list);
  const isForward = isStep ? key === next : /Home|PageUp/.test(key);
  if (!isForward) rows.reverse();
  return rows[isStep ? rows.indexOf(target) + 1 : 0] ?? (loop ? rows[0] : undefined);
}
