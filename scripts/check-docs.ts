import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

// Type-checks each TypeScript sample in the docs as a module of its own, against the library's source.

const FOLDER = '.cache/samples';
const SAMPLE = /^```tsx?\n([\s\S]*?)^```$/gm;
const ENTRIES = {
  '': 'index',
  '/tokens': 'theme/tokens',
  '/color': 'color/index',
  '/locales': 'locales/index',
  '/pipeline': 'pipeline/index',
};

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });

let count = 0;
for (const page of ['README.md', ...readdirSync('docs').map((name) => join('docs', name))]) {
  const text = page.endsWith('.md') ? readFileSync(page, 'utf8').replaceAll('\r\n', '\n') : '';
  for (const { 1: code, index } of text.matchAll(SAMPLE)) {
    // Blank lines in front make an error's line number that of the page.
    const padding = text.slice(0, index).replace(/[^\n]/g, '');
    writeFileSync(join(FOLDER, `${basename(page)}.${++count}.tsx`), `${padding}\n${code}`);
  }
}

if (count === 0) {
  console.error(
    'No samples were found in README.md or docs/. A sample starts with a line of ```ts or ```tsx.',
  );
  process.exit(1);
}

const paths = Object.entries(ENTRIES).map(([subpath, file]) => [
  `dozen-ui${subpath}`,
  [`../../src/${file}.ts`],
]);
const compilerOptions = { moduleDetection: 'force', paths: Object.fromEntries(paths) as object };
const project = join(FOLDER, 'tsconfig.json');
writeFileSync(
  project,
  JSON.stringify({ extends: '../../tsconfig.json', compilerOptions, include: ['*.tsx'] }),
);

const { status } = spawnSync(`tsc --project ${project}`, { stdio: 'inherit', shell: true });
console.log(`${count} samples in the docs ${status === 0 ? 'type-check' : 'were checked, and some fail'}.`);
process.exitCode = status ?? 1;
