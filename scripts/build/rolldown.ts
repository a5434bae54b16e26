import { resolve } from 'node:path';
import { build, type BuildOptions, type OutputChunk } from 'rolldown';

/** Bundles modules of `folder`, each under its own path. An import that cannot be found fails the build. */
export async function bundleModules(
  folder: string,
  modules: readonly string[],
  options: BuildOptions,
): Promise<OutputChunk[]> {
  const { output } = await build({
    input: Object.fromEntries(
      modules.map((module) => [module.replace(/\.js$/, ''), resolve(folder, module)]),
    ),
    // Unlike the default platform, this leaves `process.env.NODE_ENV` for the app to set.
    platform: 'node',
    experimental: { attachDebugInfo: 'none' },
    onLog(level, log, print) {
      if (log.code !== 'MODULE_LEVEL_DIRECTIVE')
        print(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log);
    },
    ...options,
    output: { comments: { jsdoc: false }, ...options.output },
  });
  return output.filter((each) => each.type === 'chunk');
}

export const isPackage = (specifier: string): boolean => /^[@\w](?!:[\\/])/.test(specifier);
