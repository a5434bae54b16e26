import type { MouseEvent, ReactNode } from 'react';

export type ToastId = string | number;
export type ToastStatus = 'success' | 'error' | 'warning' | 'info' | 'loading';

export interface ToastOptions {
  /** Names the toast. Showing another with the same id replaces it in place. */
  id?: ToastId;
  /** A second, quieter line. */
  description?: ReactNode;
  /** A button, which closes the toast unless its handler calls `preventDefault()`. */
  action?: { label: ReactNode; onClick: (event: MouseEvent<HTMLButtonElement>) => void };
  /** Milliseconds on screen, or `Infinity`. Without it the Toaster's applies, doubled when there is an action. */
  duration?: number;
  /** Replaces the status icon. */
  icon?: ReactNode;
  /** Called once when the toast closes, for any reason. */
  onClose?: () => void;
}

export interface Entry extends ToastOptions {
  id: ToastId;
  title: ReactNode;
  status: ToastStatus | undefined;
  /** Differs each time that the toast is shown or replaced. */
  version: number;
  /** False while it animates out. */
  open: boolean;
  /** Whether the unit test that raised it is over. */
  isStale: (() => boolean) | undefined;
}

/** A runaway loop of `toast()` calls must not grow the queue for ever. */
const MOST_QUEUED = 100;

export const NONE: readonly Entry[] = [];

let entries = NONE;

/** One for each mounted Toaster. */
export const listeners: Set<() => void> = new Set();

/** The toasts that are rendered. The rest have no exit animation to wait for. */
export const onScreen: Set<ToastId> = new Set();

export const getEntries = (): readonly Entry[] => entries;

/** The toasts that the last Toaster had as it unmounted. */
let left = NONE;

/** The toasts that are not meant for a Toaster that first renders now. */
export const getLeftovers = (): readonly Entry[] =>
  listeners.size > 0 ? NONE : entries.filter((entry) => left.includes(entry) || entry.isStale?.());

/** Closes these toasts, unless they have been replaced since. */
export function discard(old: readonly Entry[]): void {
  for (const entry of old) if (entries.includes(entry)) dismiss(entry.id);
}

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  left = NONE;
  return () => {
    listeners.delete(listener);
    if (listeners.size > 0) return;
    left = entries;
    // StrictMode, or a Toaster that takes this one's place, subscribes before this runs.
    // It is a promise because fake timers hold back `queueMicrotask`.
    void Promise.resolve().then(() => discard(left));
  };
}

function change(next: readonly Entry[]): void {
  entries = next;
  for (const listener of listeners) listener();
}

export function remove(id: ToastId): void {
  change(entries.filter((entry) => entry.open || entry.id !== id));
}

/** Closes one toast, or all of them. */
export function dismiss(id?: ToastId): void {
  const closing = entries.filter((entry) => entry.open && (id === undefined || entry.id === id));
  change(
    entries.flatMap((entry) => {
      if (!closing.includes(entry)) return entry;
      return onScreen.has(entry.id) ? { ...entry, open: false } : [];
    }),
  );
  for (const { onClose } of closing) onClose?.();
}

export function put(next: Entry): void {
  const isKnown = entries.some(({ id }) => id === next.id);
  change(isKnown ? entries.map((entry) => (entry.id === next.id ? next : entry)) : [...entries, next]);
  const oldest = entries.length > MOST_QUEUED && entries.find(({ id }) => !onScreen.has(id));
  if (oldest) dismiss(oldest.id);
}
