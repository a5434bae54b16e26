import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { inLayer } from '../../src/pipeline/css/manifest.ts';
import { marked, SHEET } from '../../src/pipeline/css/markers.ts';
import { customize } from '../../src/pipeline/customize/customize.ts';
import { overlay } from '../../src/pipeline/customize/overlay.ts';
import { bundle } from './bundle.ts';
import { importsIn, reachable, readGraph, RELATIVE_IMPORT, type Graph } from './graph.ts';
import { buildManifest } from './manifest.ts';
import { COMMANDS, EXPORTS } from './package.ts';
import { readComponents, readParts } from './parts.ts';
import { compileStyles, isStyles, minify } from './styles.ts';
import { tailwindPreset } from './tailwind.ts';

// For a browser, each file is compiled alone: `'use client'` stays on the modules that need it,
// and a namespace such as `Dialog` stays outside them, where a server component can dot into it.

// Tests and stories that need only the stylesheets name a folder, and skip the bundling.
const [OUT = 'dist'] = process.argv.slice(2);
const STAGE = `.cache/stage-${basename(OUT)}`;
const ENTRIES = [...EXPORTS, ...COMMANDS];

/** An app's own vanilla-extract plugin would compile a `.css.js` file a second time. */
const published = (path: string): string =>
  path.replace(/\.tsx?$/, '.js').replace(/\.css\.js$/, '.styles.js');
const declarationOf = (module: string): string => module.replace(/\.(js|tsx?)$/, '.d.ts');
const staged = (path: string): string => readFileSync(join(STAGE, path), 'utf8');

function write(path: string, text: string): void {
  mkdirSync(dirname(join(OUT, path)), { recursive: true });
  writeFileSync(join(OUT, path), text);
}

rmSync(STAGE, { recursive: true, force: true });
execSync(`tsc --project tsconfig.build.json --outDir ${STAGE}`, { stdio: 'inherit' });

const graph = readGraph(STAGE);
const styles = await compileStyles(
  reachable(graph, ['theme/styles.js', ...ENTRIES]).filter(isStyles),
  OUT === 'dist' ? 'shortest' : 'as in src',
);
rmSync(OUT, { recursive: true, force: true });

// A compiled style module is plain data, so what only its source imports is left behind.
const runtimeGraph: Graph = (module) => (isStyles(module) ? [] : graph(module));
for (const module of reachable(runtimeGraph, ENTRIES)) {
  write(published(module), styles.get(module)?.code ?? staged(module).replace(RELATIVE_IMPORT, published));
}

const typeGraph: Graph = (module) => importsIn(module, staged(declarationOf(module)));
for (const module of reachable(typeGraph, EXPORTS)) {
  write(declarationOf(published(module)), staged(declarationOf(module)).replace(RELATIVE_IMPORT, published));
}

const manifest = {
  ...buildManifest(STAGE, graph, styles, await readParts(OUT)),
  components: readComponents(),
};
const containers = overlay(customize(manifest, {}, { hasContainer: () => true }), 'containers');
const sheet = marked(SHEET, manifest.chunks.map(({ css }) => css).join('\n'));
write('css-manifest.json', JSON.stringify(manifest));
write('styles.css', `${sheet}\n`);
write('styles.layer.css', inLayer(sheet));
write('containers.css', `${containers}\n`);
write('containers.layer.css', inLayer(containers));
write('p3.css', minify(readFileSync('src/theme/generated/p3.css', 'utf8')));
write('tailwind.css', tailwindPreset());
// Lets TypeScript check a side-effect import of any of the stylesheets.
write('stylesheet.d.ts', 'export {};\n');
rmSync(STAGE, { recursive: true });
if (OUT === 'dist') await bundle(OUT);
