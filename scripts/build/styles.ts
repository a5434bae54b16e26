import { createCompiler } from '@vanilla-extract/compiler';
import { Features, transform } from 'lightningcss';
import { resolve } from 'node:path';

export interface CompiledStyles {
  /** The module's exports, as plain data. */
  code: string;
  css: string;
}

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

/** Runs vanilla-extract on the source of each `.css.js` module, so that users need no plugin. */
export async function compileStyles(modules: readonly string[]): Promise<Map<string, CompiledStyles>> {
  const compiler = createCompiler({
    root: process.cwd(),
    identifiers: 'short',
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
  return compiled;
}
