import { createCompiler } from '@vanilla-extract/compiler';
import { Features, transform } from 'lightningcss';
import { resolve } from 'node:path';
import { longName, shortenNames, type CompiledStyles } from './short-names.ts';

export type { CompiledStyles };

export const isStyles = (module: string): boolean => module.endsWith('.css.js');

const version = (major: number, minor = 0): number => (major << 16) | (minor << 8);

/** The blocks that keep utilities in order during compilation have done their job by now. */
const ORDERING_BLOCK = /^@supports \(--utility:[\w-]+\) \{\n([\s\S]*?)\n\}$/gm;

export function minify(css: string): string {
  const { code, warnings } = transform({
    filename: 'dozen.css',
    code: Buffer.from(css.replace(ORDERING_BLOCK, '$1')),
    minify: true,
    targets: { chrome: version(120), firefox: version(121), safari: version(16, 4), ios_saf: version(16, 4) },
    exclude: Features.LightDark | Features.DirSelector,
  });
  if (warnings.length > 0)
    throw new Error(`The CSS has faults:\n${warnings.map(({ message }) => message).join('\n')}`);
  return code.toString();
}

/**
 * Runs vanilla-extract on the source of each `.css.js` module, so that users need no plugin. Tests and
 * stories mix the result with components from `src/`, and so need the names that those have there.
 */
export async function compileStyles(
  modules: readonly string[],
  names: 'shortest' | 'as in src',
): Promise<Map<string, CompiledStyles>> {
  const compiler = createCompiler({
    root: process.cwd(),
    identifiers: names === 'shortest' ? longName : 'short',
    enableFileWatcher: false,
    viteConfig: { configFile: false } as object,
  });
  const compiled = new Map<string, CompiledStyles>();
  try {
    for (const module of modules) {
      const file = resolve('src', module.replace(/\.js$/, '.ts'));
      const { source } = await compiler.processVanillaFile(file);
      const ownImport = `${module.replace(/\.js$/, '.ts')}.vanilla.css`;
      const css = source.includes(ownImport) ? minify(compiler.getCssForFile(file).css) : '';
      compiled.set(module, {
        code: `${source.replace(/^import .*\.vanilla\.css.*\n?/gm, '')}\nexport {};\n`.trimStart(),
        css,
      });
    }
  } finally {
    await compiler.close();
  }
  return shortenNames(compiled);
}
