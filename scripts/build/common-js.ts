import { readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import type { OutputChunk } from 'rolldown';
import { isInstalled, packageOf } from './package.ts';
import { bundleModules, isPackage } from './rolldown.ts';

/** Whether an installed package has no CommonJS of its own. */
export function isModuleOnly(specifier: string): boolean {
  if (isBuiltin(specifier)) return false;
  const file = join('node_modules', packageOf(specifier), 'package.json');
  const { type, exports } = JSON.parse(readFileSync(file, 'utf8')) as { type?: string; exports?: unknown };
  return type === 'module' && !JSON.stringify(exports ?? {}).includes('"require"');
}

/**
 * Writes the browser's entries as CommonJS, for Jest. Bundlers and Node get the ES modules even from
 * `require`, by the `module` and `module-sync` conditions, so that an app has one copy of each context.
 */
export async function writeCommonJs(folder: string, entries: readonly string[]): Promise<OutputChunk[]> {
  const chunks = await bundleModules(folder, entries, {
    external: (specifier) => isPackage(specifier) && isInstalled(specifier) && !isModuleOnly(specifier),
    plugins: [
      {
        // `sideEffects` in package.json would drop the shims for jsdom.
        name: 'keep-side-effects',
        transform: (_, id) => (id.includes('node_modules') ? null : { moduleSideEffects: true }),
      },
    ],
    output: {
      dir: join(folder, 'cjs'),
      format: 'cjs',
      strict: true,
      esModule: true,
      // Jest cannot run import() by default.
      dynamicImportInCjs: false,
      chunkFileNames: 'shared/[name].js',
    },
  });
  writeFileSync(join(folder, 'cjs/package.json'), '{ "type": "commonjs" }\n');
  // What Jest gets for an import of a stylesheet, which it cannot parse.
  writeFileSync(join(folder, 'cjs/stylesheet.js'), "'use strict';\n");
  return chunks;
}
