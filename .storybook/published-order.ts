import { relative, resolve } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { cascade } from '../scripts/build/manifest.ts';
import { minify } from '../scripts/build/styles.ts';

const LIBRARY_CSS = /\/src\/.*\.vanilla\.css$/;

/** A module's name in the package build. A `.css.ts` file and the CSS made from it share one. */
const nameOf = (id: string): string =>
  normalizePath(relative('src', id)).replace(/\.tsx?(\.vanilla\.css)?$/, '.js');

/**
 * Gives the static build one stylesheet, ordered and minified as the published one is. Left alone,
 * each story would load its CSS in the order of its own imports, and screenshots would mislead.
 */
export function publishedOrder(): Plugin {
  const sheets = new Map<string, string>();
  const fileName = 'assets/dozen.css';
  return {
    name: 'dozen:published-order',
    apply: 'build',
    enforce: 'pre',
    buildStart() {
      // The order comes from the public list, which no story imports.
      this.emitFile({ type: 'chunk', id: resolve('src/index.ts') });
    },
    transform: {
      filter: { id: LIBRARY_CSS },
      handler(css, id) {
        sheets.set(nameOf(id), css);
        return { code: '', map: null };
      },
    },
    generateBundle() {
      const imports = new Map<string, string[]>();
      for (const id of this.getModuleIds()) {
        if (!LIBRARY_CSS.test(id))
          imports.set(nameOf(id), this.getModuleInfo(id)?.importedIds.map(nameOf) ?? []);
      }
      // A component that is not public yet comes after those that are.
      imports.get('index.js')?.push(...[...sheets.keys()].sort());
      const order = cascade((module) => imports.get(module) ?? []);
      const source = order
        .map((module) => minify(sheets.get(module) ?? ''))
        .filter(Boolean)
        .join('\n');
      this.emitFile({ type: 'asset', fileName, source: `${source}\n` });
    },
    transformIndexHtml: () => [
      { tag: 'link', attrs: { rel: 'stylesheet', href: `./${fileName}` }, injectTo: 'head-prepend' },
    ],
  };
}
