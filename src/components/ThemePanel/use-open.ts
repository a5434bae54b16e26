import { useLayoutEffect, useRef, type RefObject } from 'react';
import { focus, focusedNear, holds } from '../../overlay/dom.ts';
import { useCallbackRef, useControllableState } from '../../primitives/internal.ts';

export interface OpenOptions {
  /** Whether the panel is open, when you control it. */
  open?: boolean;
  /**
   * Whether the panel is open at first.
   * @default true
   */
  defaultOpen?: boolean;
  /** Called when the user opens or closes the panel. */
  onOpenChange?: (open: boolean) => void;
}

/** The open state, with a toggle that takes focus into the panel and gives it back. */
export function useOpen(
  { open, defaultOpen = true, onOpenChange }: OpenOptions,
  panel: RefObject<HTMLElement | null>,
  launcher: RefObject<HTMLElement | null>,
): [isOpen: boolean, toggle: () => void] {
  const [isOpen, setOpen] = useControllableState({
    prop: open,
    defaultProp: defaultOpen,
    onChange: onOpenChange,
    caller: 'ThemePanel',
  });
  // Set only when the user opens the panel: one that the app opens must not take focus.
  const opener = useRef<HTMLElement>(null);

  const toggle = useCallbackRef(() => {
    if (!isOpen && panel.current) opener.current = focusedNear(panel.current) ?? launcher.current;
    setOpen(!isOpen);
  });

  useLayoutEffect(() => {
    const from = opener.current;
    if (isOpen) {
      if (from) focus(panel.current);
      return;
    }
    opener.current = null;
    const holdsFocus = (): boolean => !!panel.current && holds(panel.current, focusedNear(panel.current));
    if (holdsFocus()) focus(from);
    if (holdsFocus()) launcher.current?.focus();
  }, [isOpen, panel, launcher]);

  return [isOpen, toggle];
}
