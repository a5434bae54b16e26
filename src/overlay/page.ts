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

/** Time for a screen reader to follow the focus. */
const FOCUS_DELAY = 300;

/**
 * Hides elements from screen readers, except for their live regions. `inert` would restyle the whole page.
 * The boxes around a dialog's opener are emptied now and hidden later: if one goes as the focus leaves it,
 * Orca moves into the dialog without a word.
 */
export function hideFromScreenReaders(elements: Element[], opener?: Element): Undo {
  const hidden: Element[] = [];
  // Another library's menu that is still fading out has hidden some of them, and will show them again.
  const others = new MutationObserver((records) => records.forEach(({ target }) => hide(target as Element)));
  function hide(element: Element): void {
    if (element.matches('[aria-live]')) return;
    if (element.matches('[aria-hidden=true]'))
      return others.observe(element, { attributeFilter: ['aria-hidden'] });
    if (element.contains(opener?.parentNode ?? null) || element.querySelector('[aria-live]'))
      return [...element.children].forEach(hide);
    element.setAttribute('aria-hidden', 'true');
    hidden.push(element);
  }
  elements.forEach(hide);
  const timer =
    opener &&
    setTimeout(() => {
      opener = undefined;
      elements.forEach(hide);
    }, FOCUS_DELAY);
  return () => {
    clearTimeout(timer);
    others.disconnect();
    hidden.forEach((element) => element.removeAttribute('aria-hidden'));
  };
}
