/**
 * The dev server adds styles in import order, while the published sheet ends with the utilities, so
 * that a prop beats its component's base style. This puts them in the published order.
 */
export function orderStyles(): void {
  const utilities = document.querySelectorAll('style[data-vite-dev-id*="/props/utilities/"]');
  if (document.head.lastElementChild !== utilities[utilities.length - 1]) document.head.append(...utilities);
}
