import { spawnSync } from 'node:child_process';
import { globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { deadLinks } from '../../scripts/docs/dead-links.ts';
import { run, tarball } from '../../scripts/lib/packed.ts';

// The tarball is unpacked inside the checkout, where its dependencies are found without an install.
let app: string;
let installed: string;
const read = (path: string) => readFileSync(join(installed, path), 'utf8');
const docs = (...args: string[]) =>
  spawnSync(process.execPath, [join(installed, 'dist/cli/main.js'), 'docs', ...args], {
    cwd: app,
    encoding: 'utf8',
  });

beforeAll(() => {
  app = mkdtempSync(resolve('.cache/docs-app-'));
  installed = join(app, 'node_modules/dozen-ui');
  mkdirSync(installed, { recursive: true });
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  run(`tar -xzf "${tarball()}" --strip-components 1`, installed);
});
afterAll(() => rmSync(app, { recursive: true }));

test('no link in the README, the docs or llms.txt is dead', () => {
  expect(deadLinks(installed)).toEqual([]);
});

test('llms.txt lists every page, and they stay near 1 MB', () => {
  const pages = globSync('docs/**/*.md', { cwd: installed }).map((page) => page.replaceAll('\\', '/'));
  expect(pages).toEqual(expect.arrayContaining(['docs/components/Button.md', 'docs/theming.md']));
  expect(pages.filter((page) => !read('llms.txt').includes(`](${page})`))).toEqual([]);
  const sizes = globSync('docs/**/*.*', { cwd: installed }).map(
    (file) => statSync(join(installed, file)).size,
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(1_200_000);
});

test("every example, copied from its page, type-checks against the package's own types", () => {
  for (const page of globSync('*.md', { cwd: join(installed, 'docs/components') })) {
    const samples = [...read(`docs/components/${page}`).matchAll(/^```tsx\n([\s\S]*?)^```$/gm)];
    expect(samples, page).not.toHaveLength(0);
    samples.forEach(([, code], index) => writeFileSync(join(app, `${page}.${index}.tsx`), code!));
  }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: 'react-jsx',
    module: 'preserve',
    types: [],
  };
  writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.tsx'] }));
  expect(run(`tsc --project "${app}"`)).toBe('');
});

test('dozen docs prints the index, a component and a guide', () => {
  expect(docs()).toMatchObject({ status: 0, stdout: read('llms.txt') });
  expect(docs('date', 'picker')).toMatchObject({ status: 0, stdout: read('docs/components/DatePicker.md') });
  expect(docs('theming')).toMatchObject({ status: 0, stdout: read('docs/theming.md') });
});

test('dozen docs suggests near names, and fails', () => {
  expect(docs('Buton')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Did you mean Button'),
  });
});
