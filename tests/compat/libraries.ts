import * as Radix from '@radix-ui/themes';
import radixCss from '@radix-ui/themes/styles.css?raw';
import type { ElementType } from 'react';
import * as Dozen from '../../src/index.ts';

/** A library's components by name, such as `Button` and `Dialog.Content`. */
export type Library = ReadonlyMap<string, ElementType>;

function flatten(exports: object, prefix = ''): [string, ElementType][] {
  return Object.entries(exports).flatMap(([name, value]: [string, object]) =>
    typeof value === 'function' || '$$typeof' in Object(value)
      ? [[prefix + name, value as ElementType]]
      : prefix || typeof value !== 'object'
        ? []
        : flatten(value, `${name}.`),
  );
}

export const radix: Library = new Map(flatten(Radix));
export const dozen: Library = new Map(flatten(Dozen));

const radixSheet = new CSSStyleSheet();

/** Runs with Radix Themes' stylesheet in place of ours. The two share a class and variables, so they never meet. */
export async function withRadixStyles<Result>(run: () => Promise<Result>): Promise<Result> {
  if (radixSheet.cssRules.length === 0) radixSheet.replaceSync(radixCss);
  const ours = [...document.querySelectorAll<HTMLStyleElement>('style[data-vite-dev-id]')];
  const adopted = [...document.adoptedStyleSheets];
  for (const style of ours) style.disabled = true;
  document.adoptedStyleSheets = [radixSheet, ...adopted];
  try {
    return await run();
  } finally {
    document.adoptedStyleSheets = adopted;
    for (const style of ours) style.disabled = false;
  }
}
