import { useId, useRef, useState, type ReactNode, type RefObject } from 'react';
import type { Point } from '../overlay/input.ts';

/** The item that takes focus as a menu opens by keyboard. */
export type Entry = 'first' | 'last';

/** How a menu was opened. Its trigger writes this and its content reads it, and none of it is rendered. */
export interface Opening {
  entry?: Entry;
  /** The press that may still be held. Its release chooses an item only after `chooseFrom`, and elsewhere. */
  press?: Point & { target: Node | null; chooseFrom: number };
  /** What had focus in the area of a context menu. */
  from?: HTMLElement | null;
  /** What the menu sits against, where that is not its trigger. */
  anchor?: { getBoundingClientRect: () => DOMRect };
  /** A finger or pen is on the trigger, and may yet turn out to be scrolling. */
  touched?: boolean;
}

/** All that a closed menu holds. The rest mounts inside Content when it is first needed. */
export interface MenuState {
  id: string;
  open: boolean;
  modal: boolean;
  dir: 'ltr' | 'rtl' | undefined;
  trigger: RefObject<HTMLElement | null>;
  opening: RefObject<Opening | undefined>;
  setOpen: (open: boolean) => void;
}

export interface MenuRootProps {
  children?: ReactNode;
  /** Whether the menu is open, when you control it. */
  open?: boolean;
  /**
   * Whether the menu starts open.
   * @default false
   */
  defaultOpen?: boolean;
  /** Called when the menu asks to open or close. */
  onOpenChange?(this: void, open: boolean): void;
  /**
   * Blocks clicks, scrolling and screen readers on the rest of the page while open.
   * @default true
   */
  modal?: boolean;
  /** The reading direction, where it differs from the Theme's. */
  dir?: 'ltr' | 'rtl';
}

export function useMenuState(props: MenuRootProps): MenuState {
  const [ownOpen, setOwnOpen] = useState(props.defaultOpen ?? false);
  const open = props.open ?? ownOpen;
  return {
    id: useId(),
    open,
    modal: props.modal ?? true,
    dir: props.dir,
    trigger: useRef(null),
    opening: useRef(undefined),
    setOpen(next) {
      if (next === open) return;
      if (props.open === undefined) setOwnOpen(next);
      props.onOpenChange?.(next);
    },
  };
}

export function openMenu(menu: MenuState, opening: Opening): void {
  menu.opening.current = opening;
  menu.setOpen(true);
}

/** False until the menu first opens, then true for good, so that it can animate out. */
export function useHasOpened(open: boolean): boolean {
  const [hasOpened, setHasOpened] = useState(open);
  if (open && !hasOpened) setHasOpened(true);
  return hasOpened;
}
