import { isElement, pathOf, viewOf, type Undo } from './dom.ts';

/** The portals that no overlay covers. */
export const aboveAll: WeakSet<Node> = /* @__PURE__ */ new WeakSet();

/** An element that is hidden or empty is waiting to become some script's popup. */
function showsSomething(element: HTMLElement): boolean {
  const { display, visibility } = viewOf(element).getComputedStyle(element);
  if (display === 'none' || visibility === 'hidden') return false;
  return element.childElementCount > 0 || element.offsetHeight > 0 || !!element.textContent;
}

/**
 * The page behind a portal: the outermost elements that show as its overlay opens. What appears later is
 * above the overlay, and stays in use, as a suggestion list or a payment frame from another script must.
 */
export function pageBehind(root: Element): Element[] {
  const path = pathOf(root).filter(isElement);
  return path.slice(0, path.indexOf(root.ownerDocument.body)).flatMap((node) => {
    const siblings = [...(node.parentNode?.children ?? [])] as HTMLElement[];
    return siblings
      .slice(0, node === root ? siblings.indexOf(node) : undefined)
      .filter((sibling) => sibling !== node && !aboveAll.has(sibling) && showsSomething(sibling));
  });
}

/** Hides elements from screen readers, except for their live regions. `inert` would restyle the whole page. */
export function hideFromScreenReaders(elements: Element[]): Undo {
  const hidden: Element[] = [];
  function hide(element: Element): void {
    if (element.matches('[aria-live],[aria-hidden=true]')) return;
    if (element.querySelector('[aria-live]')) return [...element.children].forEach(hide);
    element.setAttribute('aria-hidden', 'true');
    hidden.push(element);
  }
  elements.forEach(hide);
  return () => hidden.forEach((element) => element.removeAttribute('aria-hidden'));
}
