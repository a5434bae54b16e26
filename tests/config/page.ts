import { onTestFinished } from 'vitest';
import { commands } from 'vitest/browser';
import { devtools } from '../helpers/browser.ts';
import type { Sheets } from './sheets.ts';

/** The first call builds the package, which a test's own time limit would not allow. */
export const BUILD_TIME = 180_000;

export function sheetsFor(config: object): Promise<Sheets> {
  return (commands as unknown as { sheetsFor: typeof sheetsFor }).sheetsFor(config);
}

/** The ways in which an app can load a config's rules, as the sheets that it imports. */
export const SETUPS = {
  'styles.css and dozen build': ['styles', 'containers', 'theme'],
  'dozen css': ['lean', 'theme'],
} satisfies Record<string, (keyof Sheets)[]>;

/** Moves the pointer off the page, where it hovers nothing. */
export function parkPointer(): Promise<unknown> {
  return devtools('Input.dispatchMouseEvent', { type: 'mouseMoved', x: 9999, y: 9999 });
}

/** A transition would hold the old colours for a while. */
const NO_TRANSITIONS = '*,::before,::after{transition:none!important}';

const cache = new Map<string, CSSStyleSheet>();

function parsed(css: string): CSSStyleSheet {
  const sheet = cache.get(css) ?? new CSSStyleSheet();
  if (!cache.has(css)) sheet.replaceSync(css);
  cache.set(css, sheet);
  return sheet;
}

/** Styles the page with these sheets alone, until the test ends. */
export function loadSheets(sheets: Sheets, names: readonly (keyof Sheets)[]): void {
  const devSheets = document.querySelectorAll<HTMLStyleElement>('style[data-vite-dev-id]');
  for (const each of devSheets) each.disabled = true;
  document.adoptedStyleSheets = [...names.map((name) => sheets[name]), NO_TRANSITIONS].map(parsed);
  onTestFinished(() => {
    document.adoptedStyleSheets = [];
    for (const each of devSheets) each.disabled = false;
  });
}

const PROPERTIES =
  `display color background-color background-image box-shadow border-top-color border-top-width
  border-radius outline-color font-size font-weight line-height letter-spacing text-align text-decoration-line
  white-space padding margin gap min-height max-width align-items flex-direction content`.split(/\s+/);

/** How an element and everything in it looks, as lines that are easy to compare. */
export function looksOf(root: Element): string[] {
  return [root, ...root.querySelectorAll('*')].flatMap((element) => {
    const name = [...element.classList].find((each) => /^dz-[A-Z]/.test(each)) ?? element.localName;
    return ['', '::before', '::after'].flatMap((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      if (pseudo && style.content === 'none') return [];
      return [...PROPERTIES, 'height'].map(
        (property) => `${name}${pseudo} ${property}: ${style.getPropertyValue(property)}`,
      );
    });
  });
}
