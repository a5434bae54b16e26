import { useSyncExternalStore } from 'react';
import type { ResolvedAppearance } from '../../color/palette.ts';
import { APPEARANCE_CLASSES } from '../../theme/settings.ts';

// A Theme that inherits its appearance takes it from these elements' classes. The nearest comes first.
const pageElements = (): HTMLElement[] => [document.body, document.documentElement];

const classesOf = ({ classList }: Element): string[] =>
  APPEARANCE_CLASSES.filter((name) => classList.contains(name));

function read(): ResolvedAppearance {
  return pageElements().flatMap(classesOf)[0]?.startsWith('dark') ? 'dark' : 'light';
}

function subscribe(notify: () => void): () => void {
  const observer = new MutationObserver(notify);
  for (const element of pageElements()) observer.observe(element, { attributeFilter: ['class'] });
  return () => observer.disconnect();
}

export function usePageAppearance(): ResolvedAppearance {
  return useSyncExternalStore(subscribe, read, () => 'light');
}

/** Switches the page's class, in the spelling that the page uses, and returns the way back. */
export function setPageAppearance(appearance: ResolvedAppearance): () => void {
  const undos = pageElements().map((element) => {
    const before = classesOf(element);
    const { colorScheme } = element.style;
    const isRoot = element === document.documentElement;
    const set = (classes: string[], scheme: string): void => {
      element.classList.remove(...classesOf(element));
      element.classList.add(...classes);
      if (isRoot) element.style.colorScheme = scheme;
    };
    if (isRoot && before.length === 0) set([appearance], appearance);
    else
      set(
        before.map((name) => name.replace(/^\w+/, appearance)),
        appearance,
      );
    return () => set(before, colorScheme);
  });
  return () => undos.forEach((undo) => undo());
}

let frame = 0;

/** Stops transitions until the next change is painted, so that every colour switches at once. */
export function pauseTransitions(): void {
  const root = document.documentElement;
  root.setAttribute('data-dozen-still', '');
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => {
    frame = requestAnimationFrame(() => root.removeAttribute('data-dozen-still'));
  });
}
