import { APPEARANCE_CLASSES } from '../theme/settings.ts';
import { isElement, pathOf, undoAll, type Undo } from './dom.ts';
import { boxless } from './portal.css.ts';

const INHERITED = ['dir', 'lang'];
const SETTINGS = 'appearance accent-color gray-color panel-background radius scaling high-contrast';
const THEMED = [...INHERITED, ...SETTINGS.split(' ').map((name) => `data-${name}`)];

export const isTheme = (node: Node): boolean => isElement(node) && node.matches('.dozen');

/** Makes `copy` stand in for one Theme, or for a run of other elements, of which only the appearance, direction and language count. */
function mirror(sources: HTMLElement[], copy: HTMLElement): Undo {
  const theme = sources.find(isTheme);
  const names = theme ? THEMED : INHERITED;

  function update(): void {
    const classes = sources.flatMap(({ classList }) => [...classList]);
    const own = theme?.className ?? classes.find((name) => APPEARANCE_CLASSES.includes(name));
    copy.className = `${boxless} ${own ?? ''}`;
    // Not through the attribute, which a Content Security Policy can forbid.
    if (theme) copy.style.cssText = theme.style.cssText;
    for (const name of names) {
      const value = sources.find((source) => source.hasAttribute(name))?.getAttribute(name);
      if (value == null) copy.removeAttribute(name);
      else copy.setAttribute(name, value);
    }
  }

  update();
  const observer = new MutationObserver(update);
  for (const source of sources) observer.observe(source, { attributeFilter: ['class', 'style', ...names] });
  return () => observer.disconnect();
}

/** An element and its ancestors below the body, nearest first: each Theme alone, and the others in runs. */
export function surroundingsOf(start: Element | null | undefined): HTMLElement[][] {
  const runs: HTMLElement[][] = [];
  for (const node of pathOf(start).filter(isElement)) {
    if (node.matches('body,html')) break;
    const run = runs.at(-1);
    if (!run || isTheme(node) || run.some(isTheme)) runs.push([node]);
    else run.push(node);
  }
  return runs;
}

/** Dresses the nested elements inside `root`, one for each run, and keeps them current. */
export function mirrorSurroundings(runs: HTMLElement[][], root: Element): Undo {
  let copy = root;
  return undoAll(
    ...runs.toReversed().map((sources) => mirror(sources, (copy = copy.firstElementChild!) as HTMLElement)),
  );
}
