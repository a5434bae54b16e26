import { APPEARANCE_CLASSES } from '../theme/settings.ts';
import { boxless } from './scope.css.ts';

/**
 * Gives `copy` the appearance class, direction and language that the app has set on the elements
 * between a Theme and the Theme or body above it, and keeps them current until the result is called.
 */
export function mirrorSurroundings(themeId: string, copy: HTMLElement): () => void {
  const ancestors: HTMLElement[] = [];
  let node = document.querySelector(`[data-theme-id="${themeId}"]`)?.parentElement;
  for (; node && !node.matches('body,.dozen'); node = node.parentElement) ancestors.push(node);

  function mirror(): void {
    const classes = ancestors.flatMap(({ classList }) => [...classList]);
    copy.className = `${boxless} ${classes.find((name) => APPEARANCE_CLASSES.includes(name)) ?? ''}`;
    for (const name of ['dir', 'lang'] as const) {
      const value = ancestors.find((ancestor) => ancestor[name])?.[name];
      if (value) copy[name] = value;
      else copy.removeAttribute(name);
    }
  }

  mirror();
  const observer = new MutationObserver(mirror);
  for (const ancestor of ancestors) observer.observe(ancestor, { attributeFilter: ['class', 'dir', 'lang'] });
  return () => observer.disconnect();
}
