import { resolve } from 'node:path';
import type { OutputChunk } from 'rolldown';
import { isInstalled } from './package.ts';
import { bundleModules, isPackage } from './rolldown.ts';

/**
 * Copies what `modules` use of dev dependencies into `vendor/`, and points their imports there. Each
 * file stays a file, so an app's bundler still leaves out those that it does not need.
 */
export function vendor(folder: string, modules: readonly string[]): Promise<OutputChunk[]> {
  const own = new Set(modules.map((module) => resolve(folder, module)));
  return bundleModules(folder, modules, {
    platform: 'neutral',
    resolve: { mainFields: ['module', 'main'] },
    external: (specifier, importer = '') =>
      isPackage(specifier)
        ? isInstalled(specifier)
        : specifier.startsWith('.') && own.has(importer) && !own.has(resolve(importer, '..', specifier)),
    output: {
      dir: folder,
      preserveModules: true,
      preserveModulesRoot: folder,
      // npm would leave a folder named node_modules out of the tarball.
      entryFileNames: ({ name }) => `${name.replace(/^.*node_modules\//, 'vendor/')}.js`,
    },
  });
}
