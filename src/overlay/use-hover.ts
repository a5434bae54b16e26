import {
  useId,
  useLayoutEffect,
  useState,
  type Dispatch,
  type PointerEvent,
  type RefObject,
  type SetStateAction,
} from 'react';
import { viewOf } from './dom.ts';
import { input, watchInput } from './input.ts';
import type { OpenProps } from './props.ts';

/** What brought an overlay up. `sweep` is a hover that skipped the delay. */
type Cause = 'hover' | 'sweep' | 'focus' | 'tap';

export interface HoverOptions extends OpenProps {
  openDelay: number;
  closeDelay: number;
  /** Overlays that set this take turns, and open at once for this long after one of them closes. */
  skipDelay?: number;
  openOnTap?: boolean;
  disabled?: boolean;
}

/**
 * Whether focus is moving because the user pressed a key that moves it. `:focus-visible` cannot tell, as it
 * also matches focus that a script moves after any key, as when Enter opens a dialog.
 */
const isNavigating = (): boolean => /^(Tab|Arrow|Home|End|Page)/.test(input.key?.key ?? '');

/** Of the overlays that take turns, the one that is open, and when one last closed. */
let leader: Hover | undefined;
let closedAt = -Infinity;

/** Opens and closes an overlay from its trigger's events. It is all that a closed one holds. */
export class Hover {
  readonly trigger: RefObject<HTMLElement | null> = { current: null };
  readonly panel: RefObject<HTMLDivElement | null> = { current: null };
  cause: Cause | undefined;
  private options!: HoverOptions;
  private isOpen = false;
  private request!: Dispatch<SetStateAction<{ open: boolean; isFocused?: boolean }>>;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** The pointer is on the trigger already, and must leave before it can open the overlay again. */
  private isVisited = false;

  update(options: HoverOptions, isOpen: boolean, request: Hover['request']): void {
    this.options = options;
    this.isOpen = isOpen;
    this.request = request;
  }

  /** Cancels a pending change. */
  stay(): void {
    clearTimeout(this.timer);
  }

  close(): void {
    this.stay();
    if (leader === this) {
      leader = undefined;
      closedAt = Date.now();
    }
    this.set(false);
  }

  /** Closes after the delay, unless the user is selecting the overlay's text. */
  leave(): void {
    this.stay();
    if (!this.isOpen) return;
    this.timer = setTimeout(() => {
      const selection = this.trigger.current?.ownerDocument.getSelection();
      if (!selection || selection.isCollapsed || !this.panel.current?.contains(selection.anchorNode))
        this.close();
    }, this.options.closeDelay);
  }

  private set(open: boolean): void {
    if (open === this.isOpen || !this.trigger.current) return;
    // The next event can come before the render. A new object forces one, which undoes a refused change.
    this.isOpen = open;
    this.request((state) => ({ ...state, open }));
    this.options.onOpenChange?.(open);
  }

  private open(cause: Cause): void {
    this.stay();
    // A trigger whose own menu or popover is showing needs no more said about it.
    const isExpanded = this.trigger.current?.matches('[aria-haspopup][aria-expanded=true]');
    if (this.isOpen || this.options.disabled || isExpanded) return;
    this.cause = cause;
    if (this.options.skipDelay !== undefined) takeLead(this);
    this.set(true);
  }

  private openSoon(cause: Cause): void {
    const { openDelay, skipDelay } = this.options;
    const isWarm =
      skipDelay && ((leader?.isOpen && leader.trigger.current) || Date.now() - closedAt < skipDelay);
    if (isWarm) return this.open('sweep');
    this.stay();
    this.timer = setTimeout(() => this.open(cause), openDelay);
  }

  /** One handler for every event of the trigger, so that a thousand triggers make few closures. */
  readonly handle = (event: PointerEvent<HTMLElement>): void => {
    const { type, pointerType } = event;
    // React also passes up the events of an overlay that is portalled out of the trigger.
    if (type !== 'pointerleave' && !event.currentTarget.contains(event.target as Node)) return;
    if (type === 'focus' || type === 'blur')
      this.request((state) => ({ ...state, isFocused: type === 'focus' }));
    if (pointerType === 'touch' && type !== 'click') {
      // A touch that turns into a scroll ends in `pointercancel` instead.
      if (type !== 'pointerup') return;
      if (this.isOpen) this.close();
      else if (this.options.openOnTap) this.open('tap');
    } else if (type === 'pointermove') {
      // Not `pointerenter`, which also fires when the page moves under a resting pointer.
      if (!this.isVisited && !event.buttons) this.openSoon('hover');
      this.isVisited = true;
    } else if (type === 'pointerleave') {
      this.isVisited = false;
      this.leave();
    } else if (type === 'focus' || type === 'keyup') {
      // A Tab that began in another frame shows here only as the key's release.
      const { key, altKey } = event as unknown as KeyboardEvent;
      if (type === 'focus' ? !isNavigating() : key !== 'Tab' || altKey || isNavigating()) return;
      if (this.options.skipDelay === undefined) this.openSoon('focus');
      else this.open('focus');
    } else if (type === 'blur') {
      // A press inside the overlay takes focus from the trigger.
      if (!this.panel.current?.matches(':hover')) this.close();
    } else if (type === 'pointerdown' || (type === 'click' && event.detail === 0)) {
      if (!event.defaultPrevented) this.close();
    }
  };

  /** The props that join a trigger to this. */
  triggerProps(): object {
    const { handle } = this;
    return {
      onPointerMove: handle,
      onPointerLeave: handle,
      onPointerDown: handle,
      onPointerUp: handle,
      onFocus: handle,
      onKeyUp: handle,
      onBlur: handle,
      onClick: handle,
    };
  }
}

function takeLead(hover: Hover): void {
  if (leader !== hover) leader?.close();
  leader = hover;
}

export interface HoverState {
  hover: Hover;
  id: string;
  open: boolean;
  /** It has been open. Until then, nothing of its panel needs to be mounted. */
  isUsed: boolean;
  isFocused: boolean;
}

const create = (): Hover => new Hover();

export function useHover(options: HoverOptions): HoverState {
  const [hover] = useState(create);
  const [own, request] = useState<{ open: boolean; isFocused?: boolean }>({
    open: options.defaultOpen ?? false,
  });
  const open = options.open ?? own.open;
  const [isUsed, setIsUsed] = useState(open);
  if (open && !isUsed) setIsUsed(true);

  useLayoutEffect(() => {
    hover.update(options, open, request);
    if (hover.trigger.current) watchInput(viewOf(hover.trigger.current));
  }, [hover, options, open]);

  return { hover, id: useId(), open, isUsed, isFocused: !!own.isFocused };
}
