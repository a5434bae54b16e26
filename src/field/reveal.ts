/** What a `keepMounted` Tabs, Accordion or Collapsible content offers to the controls inside it. */
export interface Kept {
  /** Takes it out of hiding at once, without waiting for React. */
  unhide: () => void;
  /** Asks its root to open it. */
  open: () => void;
}

/** The contents that are closed at this moment. */
export const closedContents: WeakMap<Element, Kept> = /* @__PURE__ */ new WeakMap();

/**
 * Opens every closed `keepMounted` content around a control. The control can take focus as soon as
 * this returns, and it is safe to call from an effect.
 */
export function reveal(control: Element | null | undefined): void {
  for (let element = control; element; element = element.parentElement) {
    const content = closedContents.get(element);
    content?.unhide();
    content?.open();
  }
}
