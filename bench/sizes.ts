import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { PluginCreator } from 'postcss';
import { build } from 'vite';
import { SIZE_CASES, type SizeCase } from './size-cases.ts';

/** Each library in its best documented setup, and Dozen in two lesser ones. */
export const SETUPS = ['dozen', 'dozen, any prop', 'dozen, no plugin', 'radix', 'mantine'] as const;
export type Setup = (typeof SETUPS)[number];

const packageOf = (setup: Setup): string =>
  ({ radix: '@radix-ui/themes', mantine: '@mantine/core' })[setup as string] ?? 'dozen-ui';

function stylesheets(setup: Setup, { names, mantineStyles, radixColors = [] }: SizeCase): string[] {
  if (names.length === 0 || setup.startsWith('dozen')) return ['styles'];
  if (setup === 'mantine') return mantineStyles.map((name) => `styles/${name}`);
  return ['tokens/base', ...radixColors.map((name) => `tokens/colors/${name}`), 'components', 'utilities'];
}

/** Code that keeps every part of the named exports. */
function entry(setup: Setup, sizeCase: SizeCase): string {
  const keep = (names: readonly string[] = [], from: string): string =>
    names.length > 0 ? `import { ${names.join()} } from '${from}';\nconsole.log(${names.join()});\n` : '';
  if (setup !== 'mantine') return keep(sizeCase.names, packageOf(setup));
  const table = `${keep(['DataTable'], 'mantine-datatable')}import 'mantine-datatable/styles.css';\n`;
  const others = keep(sizeCase.mantineDates, '@mantine/dates') + (sizeCase.mantineTable ? table : '');
  return keep(sizeCase.mantine, packageOf(setup)) + others;
}

/** Kilobytes of a production build that holds every part of the named exports, without React. */
export async function measureSize(
  app: string,
  setup: Setup,
  sizeCase: SizeCase,
): Promise<{ js: number; css: number }> {
  const folder = join(app, 'sizes', `${SETUPS.indexOf(setup)}-${SIZE_CASES.indexOf(sizeCase)}`);
  const { screen } = sizeCase;
  // The plugin takes the entry to mean any prop. It skips a hidden file, and then reads the screen alone.
  const input = join(folder, setup === 'dozen' ? '.entry.js' : 'entry.js');
  const imports = stylesheets(setup, sizeCase).map((name) => `@import '${packageOf(setup)}/${name}.css';\n`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'app.css'), imports.join(''));
  writeFileSync(input, `${entry(setup, sizeCase)}import './app.css';\n`);
  if (screen) cpSync(join(import.meta.dirname, 'screens', screen), join(folder, screen));

  const hasPlugin = screen && (setup === 'dozen' || setup === 'dozen, any prop');
  const plugins = hasPlugin ? [(createRequire(input)('dozen-ui/postcss') as PluginCreator<object>)()] : [];
  await build({
    configFile: false,
    root: folder,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    // Vite picks this condition by NODE_ENV, which a test runner has set to something else.
    resolve: { conditions: ['module', 'browser', 'production'] },
    css: { postcss: { plugins } },
    build: {
      rolldownOptions: {
        input,
        external: /^react(-dom)?(\/|$)/,
        output: { entryFileNames: 'assets/app.js' },
      },
    },
  });
  const assets = join(folder, 'dist/assets');
  const total = (extension: string): number =>
    readdirSync(assets)
      .filter((name) => name.endsWith(extension))
      .reduce((sum, name) => sum + gzipSync(readFileSync(join(assets, name)), { level: 9 }).length / 1000, 0);
  return { js: sizeCase.names.length > 0 ? total('.js') : 0, css: sizeCase.scriptOnly ? 0 : total('.css') };
}
