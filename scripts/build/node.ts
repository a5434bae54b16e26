import { chmodSync, renameSync, writeFileSync } from 'node:fs';
import { join, posix, relative, resolve, sep } from 'node:path';
import type { OutputChunk, Plugin } from 'rolldown';
import { isModuleOnly } from './common-js.ts';
import { COMMANDS, isInstalled, packageOf } from './package.ts';
import { bundleModules, isPackage } from './rolldown.ts';

/** Lets our modules behave in a chunk as they do in files of their own. */
function ownModules(folder: string): Plugin {
  return {
    name: 'own-modules',
    transform(code, id) {
      if (!id.startsWith(resolve(folder) + sep)) return null;
      // Every chunk is two folders below `folder`.
      const path = `require('node:path').join(__dirname, '../..', ${JSON.stringify(relative(folder, id).replaceAll(sep, '/'))})`;
      return {
        moduleSideEffects: true,
        code: code
          // The bundler follows only the global `require`.
          .replace('const require = createRequire(import.meta.url);', '')
          .replaceAll('import.meta.url', `require('node:url').pathToFileURL(${path}).href`)
          .replaceAll('import.meta.dirname', `require('node:path').dirname(${path})`),
      };
    },
  };
}

/** What stands in for the large packages that Style Dictionary imports and that never run here. */
const STAND_INS = new Map([
  // For output formats that we do not use.
  ['prettier', "throw new Error('Prettier is not part of dozen-ui.');"],
  // For converting zip files. As it loads it needs streams, which jsdom lacks.
  ['@zip.js/zip.js', 'module.exports = {};'],
  // Its file system in a browser.
  ['@bundled-es-modules/memfs', "export { default as fs } from 'node:fs';"],
]);

const standIns: Plugin = {
  name: 'stand-ins',
  resolveId: (specifier, importer) =>
    STAND_INS.has(packageOf(specifier)) && importer?.includes('style-dictionary')
      ? `\0${packageOf(specifier)}`
      : null,
  load: (id) => (id.startsWith('\0') ? STAND_INS.get(id.slice(1)) : null),
};

/**
 * Bundles the entries that run only in Node, with the dev dependencies that they import. It is CommonJS,
 * so that one copy serves `import`, `require` and Jest. An `import()` stays a chunk that loads on demand.
 */
export function bundleForNode(folder: string, entries: readonly string[]): Promise<OutputChunk[]> {
  return bundleModules(folder, entries, {
    external: (specifier) => isPackage(specifier) && isInstalled(specifier) && !isModuleOnly(specifier),
    plugins: [ownModules(folder), standIns],
    transform: { inject: { structuredClone: [join(import.meta.dirname, 'structured-clone.ts'), 'clone'] } },
    output: {
      dir: join(folder, 'cjs/node'),
      format: 'cjs',
      exports: 'named',
      strict: true,
      dynamicImportInCjs: false,
      entryFileNames: ({ name }) => `${name.replaceAll('/', '-')}.js`,
      chunkFileNames: '[name]-[hash].js',
    },
  });
}

/** Puts files at an entry's public paths that hand over to its chunk. */
export function writeNodeEntry(folder: string, entry: string, { fileName, exports }: OutputChunk): void {
  const chunkFrom = (file: string): string =>
    `./${posix.relative(posix.dirname(file), `cjs/node/${fileName}`)}`.replace('./../', '../');
  const write = (file: string, ...lines: string[]): void =>
    writeFileSync(join(folder, file), `${lines.join('\n')}\n`);

  if (COMMANDS.includes(entry)) {
    write(entry, '#!/usr/bin/env node', `import '${chunkFrom(entry)}';`);
    chmodSync(join(folder, entry), 0o755);
    return;
  }

  const named = exports.filter((name) => name !== 'default');
  const hasDefault = exports.includes('default');
  write(
    entry,
    `import bundle from '${chunkFrom(entry)}';`,
    `export const { ${named.join(', ')} } = bundle;`,
    ...(hasDefault ? ['export default bundle.default;'] : []),
  );
  const required = `require('${chunkFrom(`cjs/${entry}`)}')`;
  if (!hasDefault) return write(`cjs/${entry}`, `module.exports = ${required};`);

  // A tool such as PostCSS calls what `require` returns, and the types have to say so.
  write(
    `cjs/${entry}`,
    `const bundle = ${required};`,
    'module.exports = Object.assign(bundle.default, bundle);',
  );
  const stem = `cjs/${entry.replace(/\.js$/, '')}`;
  renameSync(join(folder, `${stem}.d.ts`), join(folder, `${stem}-module.d.ts`));
  write(
    `${stem}.d.ts`,
    `import * as bundle from './${posix.basename(stem)}-module.js';`,
    'declare const callable: typeof bundle.default & typeof bundle;',
    'export = callable;',
  );
}
