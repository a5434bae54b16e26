import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../pipeline/fixtures/folder.ts';
import { migrate, migrateFolder, migrateOne } from './fixtures/run.ts';

const R = '@radix-ui/themes';
const IMPORT = `import '${R}';\n`;

describe('package.json', () => {
  test('keeps its formatting and the place of the entry', () => {
    const manifest = (entry) =>
      `{\r\n\t"devDependencies": {\r\n\t\t${entry},\r\n\t\t"react":"^19.1.0"\r\n\t}\r\n}`;
    expect(migrateOne('package.json', manifest(`"${R}":"3.3.0"`))).toEqual({
      text: manifest('"dozen-ui":"^1.2.3"'),
      listed: [],
    });
  });

  test('keeps a Dozen that is installed already', () => {
    expect(
      migrateOne('package.json', `{ "dependencies": { "dozen-ui": "file:a.tgz", "${R}": "3" } }`).text,
    ).toBe('{ "dependencies": { "dozen-ui": "file:a.tgz" } }');
  });

  test.for([
    ['^18.3.1', 1],
    ['18', 1],
    ['>=17 <19', 1],
    ['^18 || ^19.0.0', 0],
    ['>=18', 0],
    ['19.0.0-rc-66855b96-20241106', 0],
    ['latest', 0],
  ])('react %s is listed %i times', ([react, count]) => {
    const { listed } = migrate({ 'package.json': { dependencies: { [R]: '3', react } } });
    expect(listed.filter((line) => line.includes('React 19'))).toHaveLength(count);
  });

  test('lists a dependency that needs Radix Themes, installed or only locked', () => {
    const { listed } = migrate({
      'package.json': JSON.stringify(
        { dependencies: { [R]: '3', kit: '1', plain: '1', locked: '1' } },
        null,
        2,
      ),
      'package-lock.json': { packages: { 'node_modules/locked': { dependencies: { [R]: '3' } } } },
      'node_modules/kit/package.json': { dependencies: { inner: '1' } },
      'node_modules/inner/package.json': { peerDependencies: { [R]: '3' } },
      'node_modules/plain/package.json': { dependencies: { plain: '1' }, devDependencies: { [R]: '3' } },
    });
    expect(listed).toEqual([
      expect.stringMatching(/^package.json:4 kit itself needs .* through inner/),
      expect.stringMatching(/^package.json:6 locked itself needs/),
    ]);
  });

  test('one above the folder is named and left', () => {
    const folder = folderWith({ 'package.json': { dependencies: { [R]: '3' } }, 'src/a.js': IMPORT });
    expect(migrateFolder(join(folder, 'src'))).toMatchObject({
      changed: ['a.js'],
      listed: [expect.stringContaining('outside the folder')],
    });
  });
});

describe('files', () => {
  const sheet = (name) => `/* café */\r\n.${name} {\r\n}\n`;
  test.for([
    ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
    [
      'UTF-32',
      (text) => Buffer.from(Uint32Array.from(`\uFEFF${text}`, (char) => char.codePointAt(0)).buffer),
    ],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('%s stays so, with its line ends', ([, encode]) => {
    expect(migrate({ 'a.css': encode(sheet('rt-TableRoot')) }).bytes('a.css')).toEqual(
      encode(sheet('dz-Table')),
    );
  });

  test('one that cannot be parsed is left whole and named, and the rest go on', () => {
    const { changed, listed } = migrate({
      'a.tsx': `${IMPORT}const = ;`,
      'b.css': '.rt-Card {}\n.a {',
      'c.sass': '.rt-Card\n  top: 0',
      'd.js': IMPORT,
      'package.json': `{ "dependencies": { "${R}": "3", } }`,
    });
    expect(changed).toEqual(['d.js']);
    expect(listed.map((line) => line.split(' It cannot be parsed')[0])).toEqual([
      'a.tsx:2',
      'b.css:2',
      'c.sass:1',
      'package.json:1',
    ]);
  });

  test.for([true, false])('what git ignores is skipped (in a repository: %s)', (isRepository) => {
    const names = [
      'dist/a.js',
      'a.gen.js',
      'keep.gen.js',
      'ui/old.js',
      'old.js',
      '.storybook/a.js',
      'node_modules/a/a.js',
    ];
    const folder = folderWith({
      '.gitignore': '/dist\r\n*.gen.js\r\n!keep.gen.js\r\n',
      'ui/.gitignore': 'old.js',
      ...Object.fromEntries(names.map((name) => [name, IMPORT])),
    });
    if (isRepository) execFileSync('git', ['init', '--quiet'], { cwd: folder });
    expect(migrateFolder(folder).changed).toEqual(['.storybook/a.js', 'keep.gen.js', 'old.js']);
  });

  test('a built copy of Radix Themes is named once and left', () => {
    const copy = readFileSync(`node_modules/${R}/styles.css`);
    expect(migrate({ 'out/app.css': copy })).toMatchObject({
      changed: [],
      listed: [expect.stringContaining('a copy')],
    });
  });

  test('permissions stay, and links are not followed', () => {
    const [folder, outside] = [folderWith({ 'a.js': IMPORT }), folderWith({ 'b.js': IMPORT })];
    chmodSync(join(folder, 'a.js'), 0o750);
    symlinkSync(outside, join(folder, 'link'));
    expect(migrateFolder(folder).changed).toEqual(['a.js']);
    expect(statSync(join(folder, 'a.js')).mode & 0o777).toBe(0o750);
  });

  test.for([
    [
      'a.astro',
      (name, p) =>
        `---\nimport { Card } from '${name}';\n---\n<Card class="[&_.${p}-Badge]:m-0" />\n<style lang="scss">.${p}-Card {}</style>`,
    ],
    [
      'a.html',
      (name, p) =>
        `<!-- <style>.rt-Card {</style> --><script type="module">import '${name}';</script><style>.${p}-Card {}</style>`,
    ],
    [
      'a.mdx',
      (name) => `import {\n  Card,\n} from '${name}'\n\nUse ${R}:\n\n\`\`\`js\nimport '${R}'\n\`\`\`\n`,
    ],
  ])('%s has its scripts and styles rewritten', ([name, page]) => {
    expect(migrateOne(name, page(R, 'rt'))).toEqual({ text: page('dozen-ui', 'dz'), listed: [] });
  });
});

describe('the command', () => {
  const main = fileURLToPath(new URL('../cli/main.ts', import.meta.url));
  const dozen = (cwd, ...args) =>
    spawnSync(process.execPath, [main, 'migrate', ...args], { cwd, encoding: 'utf8' });

  test('a dry run writes nothing, and prints a patch that does what the run does', () => {
    const files = { 'src/a.js': IMPORT, 'b.css': '.rt-Card {}\r\n.rt-SwitchThumb {}' };
    const [dry, real] = [folderWith(files), folderWith(files)];
    const contents = (folder) => Object.keys(files).map((name) => readFileSync(join(folder, name), 'utf8'));
    const { stdout, status } = dozen(dry, '--dry-run');
    expect([status, contents(dry)]).toEqual([0, Object.values(files)]);
    expect(stdout).toContain('b.css:2: .rt-SwitchThumb has no counterpart');

    expect(dozen('.', real).stdout).toContain('Changed 2 files');
    execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: dry, input: stdout });
    expect(contents(dry)).toEqual(contents(real));
    expect(dozen(real).stdout).toContain('No file was changed.');
  });

  test('a wrong folder is an error', () => {
    const cwd = folderWith({ 'a.js': '' });
    expect(dozen(cwd, 'none')).toMatchObject({ status: 1, stderr: expect.stringContaining('no such file') });
    expect(dozen(cwd, 'a.js')).toMatchObject({ status: 1, stderr: expect.stringContaining('not a folder') });
    expect(dozen(cwd, 'a', 'b').status).toBe(2);
  });
});
