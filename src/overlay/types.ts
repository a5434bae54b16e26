import type { DialogContentProps } from 'radix-ui/dialog';
import type { RefObject } from 'react';
import type { Site } from './Portal.tsx';

/** The handlers by which an app takes part, as the primitives type them. `preventDefault()` stops what each announces. */
export type LayerHandlers = Pick<
  DialogContentProps,
  | 'onEscapeKeyDown'
  | 'onPointerDownOutside'
  | 'onFocusOutside'
  | 'onInteractOutside'
  | 'onOpenAutoFocus'
  | 'onCloseAutoFocus'
>;

/**
 * | Kind     | Closes on                          | Focus                          |
 * | -------- | ---------------------------------- | ------------------------------ |
 * | `dialog` | A click or focus outside           | Moves in, loops, and returns   |
 * | `menu`   | A press or focus outside, or blur  | Moves in, and returns          |
 * | `popup`  | A press or focus outside           | Moves in if it has an `entry`  |
 * | `hint`   | A press outside                    | Stays where it is              |
 */
export type LayerKind = 'dialog' | 'menu' | 'popup' | 'hint';

/** What a component says about its overlay. */
export interface LayerOptions extends LayerHandlers {
  kind: LayerKind;
  open: boolean;
  /** Asks the component to close it. */
  onDismiss: (cause: 'escape' | 'outside') => void;
  /** The rest of the page is out of use while it is open. */
  modal?: boolean;
  /** The app animates it, and it may never unmount. */
  forceMount?: boolean;
  trigger?: RefObject<Element | null>;
  /** Whether an element outside closes the overlay by itself, if at all. By default the trigger does. */
  isTrigger?: (element: Element) => boolean;
  /** A modal overlay without a backdrop of its own gets an unseen one. */
  backdrop?: RefObject<HTMLElement | null>;
  /** What takes focus as it opens. Given nothing, the panel does; given false, focus stays where it is. */
  entry?: (panel: HTMLElement) => HTMLElement | null | undefined | false;
  /** Focus returns to the trigger, even if something else opened the overlay. */
  prefersTrigger?: boolean;
  /** Whether a press outside counts only once it has become a click. For a dialog it does. */
  deferPointerDownOutside?: boolean;
}

/** An overlay from when it opens until it closes. */
export interface OpenLayer {
  options: RefObject<LayerOptions>;
  site: Site;
  root: HTMLElement;
  panel: HTMLElement;
  /** The component's backdrop, or the unseen one. */
  backdrop: HTMLElement | null;
  isModal: boolean;
  behind: Element[];
  /** The user closed it by going somewhere else, so focus does not return. */
  wasLeft?: boolean;
}
