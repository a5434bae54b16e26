import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { loadManifest } from '../scripts/build/load-manifest.ts';
import { compileFromLibrary } from '../src/pipeline/brand/compile.ts';
import { loadConfig } from '../src/pipeline/brand/config.ts';
import { createLibrary } from '../src/pipeline/tokens.ts';

const QUERY = '?theme';
/** The id must not end in `.json`, or Vite would parse our code as JSON. */
const ID = /^\0dozen-theme:(.*)\.js$/;

/** Has `import css from './a.config.json?theme'` give the `theme.css` that `dozen build` writes for that config. */
export function configThemes(): Plugin {
  return {
    name: 'dozen:config-themes',
    enforce: 'pre',
    resolveId(source, importer = '') {
      if (!source.endsWith(QUERY)) return undefined;
      return `\0dozen-theme:${resolve(dirname(importer), source.slice(0, -QUERY.length))}.js`;
    },
    async load(id) {
      const file = ID.exec(id)?.[1];
      if (!file) return undefined;
      this.addWatchFile(file);
      const manifest = await loadManifest();
      const { files } = await compileFromLibrary(createLibrary(), loadConfig(file), () => manifest);
      return `export default ${JSON.stringify(files.get('theme.css'))};`;
    },
  };
}
