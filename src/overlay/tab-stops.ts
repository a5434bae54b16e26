import { isElement } from './dom.ts';

function isTabStop(element: HTMLElement): boolean {
  if (element.tabIndex < 0 && !element.matches('[contenteditable]:not([contenteditable=false],[tabindex])'))
    return false;
  if (element.matches(':disabled,[type=hidden],a:not([href],[tabindex])')) return false;
  return (
    element.checkVisibility?.({ checkVisibilityCSS: true }) ?? getComputedStyle(element).display !== 'none'
  );
}

function walk(node: Element): HTMLElement[] {
  if (node.matches('[inert],[hidden]')) return [];
  const assigned = (node as HTMLSlotElement).assignedElements?.() ?? [];
  const children = assigned.length > 0 ? assigned : [...(node.shadowRoot ?? node).children];
  return [...(isElement(node) && isTabStop(node) ? [node] : []), ...children.flatMap(walk)];
}

/** What Tab stops at inside an element, in order. Of a group of radios that is the checked one, if any is. */
export function tabStopsIn(container: Element): HTMLElement[] {
  const stops = [...container.children].flatMap(walk) as HTMLInputElement[];
  const isPassedOver = ({ type, name, form, checked }: HTMLInputElement): boolean =>
    type === 'radio' &&
    !checked &&
    stops.some((other) => other.checked && name && other.name === name && other.form === form);
  return stops.filter((stop) => !isPassedOver(stop));
}
