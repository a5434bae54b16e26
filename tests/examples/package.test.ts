import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { installApp, run, tarball } from '../../scripts/lib/packed.ts';

const SCRIPTS = Object.keys(manifest.exports)
  .filter((path) => !/\.\w+$/.test(path))
  .map((path) => path.replace('.', manifest.name));
/** Inside an npm script `node` is the project's own. This one runs npm, and may be as old as we support. */
const NODE = `"${process.env.npm_node_execpath ?? process.execPath}"`;

let app: string;
const write = (file: string, text: string) => writeFileSync(join(app, file), text);
const query = (selector: string) => JSON.parse(run(`npm query "${selector}"`, app));
function evaluate(file: string, code: string) {
  write(file, code);
  return JSON.parse(run(`${NODE} ${file}`, app));
}

beforeAll(() => {
  const empty = mkdtempSync(join(tmpdir(), 'empty-'));
  writeFileSync(join(empty, 'package.json'), '{ "private": true }');
  app = installApp(empty);
  rmSync(empty, { recursive: true });
});
afterAll(() => rmSync(app, { recursive: true, force: true }));

describe('an install of nothing else', () => {
  test('is at most 85 packages and 36 MB on disk, beside React', () => {
    const isReact = (path: string) => /^(react|react-dom|scheduler)([\\/]|$)/.test(path);
    const packages = query(':root *').filter(({ name }) => !isReact(name));
    const blocks = readdirSync(`${app}/node_modules`, { recursive: true, encoding: 'utf8' })
      .filter((path) => !isReact(path))
      .map((path) => Math.ceil(statSync(`${app}/node_modules/${path}`).size / 4096));
    const megabytes = (blocks.reduce((sum, each) => sum + each) * 4096) / 2 ** 20;
    console.log(`The install is ${packages.length} packages and ${megabytes.toFixed(1)} MB`);
    expect(packages.length).toBeLessThanOrEqual(85);
    expect(megabytes).toBeLessThanOrEqual(36);
  });

  test('has no package that needs a later Node than we claim', () => {
    const refusing = (version: string) =>
      query(`:attr(engines, [node]):not(:semver(${version}, :attr(engines, [node])))`).map(
        ({ name }) => name,
      );
    expect(refusing(`${manifest.engines.node.replace('>=', '')}.0`)).toEqual([]);
    expect(refusing('18.0.0')).toContain('dozen-ui');
  });

  test('runs the command on every kind of token file', () => {
    mkdirSync(`${app}/tokens`);
    const files = {
      'a.json5': "{ one: { $type: 'color', $value: '#e54666' } }",
      'b.yaml': "two: { $type: color, $value: '#0090ff' }",
      'c.css': ':root { --three: #30a46c }',
      'd.scss': '$four: #ffc53d;',
      'e.less': '@five: #8e4ec6;',
    };
    for (const [name, text] of Object.entries(files)) write(`tokens/${name}`, text);
    const paths = Object.keys(files).map((name) => `tokens/${name}`);
    const dozen = (args: string) => run(`${NODE} node_modules/dozen-ui/${manifest.bin.dozen} ${args}`, app);

    expect(dozen(`tokens ${paths.join(' ')}`).match(/#\w{6}/g)).toHaveLength(5);
    dozen(`build ${paths.join(' ')} --accent five`);
    expect(readFileSync(`${app}/dozen/theme.css`, 'utf8')).toContain('#8e4ec6');
    write('page.tsx', "import { Button } from 'dozen-ui';");
    dozen('css page.tsx --out page.css');
    expect(readFileSync(`${app}/page.css`, 'utf8')).toContain('--accent-9');
    for (const [, name] of dozen('--help').matchAll(/^ {2}([a-z]+) /gm))
      expect(dozen(`${name} --help`)).toContain(`dozen ${name}`);
    expect(run('npx dozen --version', app).trim()).toBe(manifest.version);
  });

  test('loads Style Dictionary only for the command that compiles', () => {
    write(
      'watch.cjs',
      `process.on('exit', () => console.log(Object.keys(require.cache).some((file) => file !== __filename && /class StyleDictionary|StyleDictionary = class/.test(require('fs').readFileSync(file, 'utf8')))))`,
    );
    const loads = (args: string) =>
      run(`${NODE} -r ./watch.cjs node_modules/dozen-ui/${manifest.bin.dozen} ${args}`, app).endsWith(
        'true\n',
      );
    expect(['--version', 'tokens --help', 'build --accent teal'].map(loads)).toEqual([false, false, true]);
  });

  test('gives import and require the same copy of every subpath', () => {
    const code = `Promise.all(${JSON.stringify(SCRIPTS)}.map(async (path) => {
      const [imported, required] = [await import(path), require(path)];
      const names = Object.keys(imported);
      return names.length > 0 && names.every((name) => imported[name] === required[name]);
    })).then((same) => console.log(JSON.stringify(same)))`;
    expect(evaluate('same.cjs', code)).toEqual(SCRIPTS.map(() => true));
    expect(
      evaluate('sheet.cjs', "console.log(JSON.stringify(require.resolve('dozen-ui/styles.css')))"),
    ).toMatch(/styles\.css$/);
  });

  test('carries the licences of what it bundles', () => {
    const notices = readFileSync(`${app}/node_modules/dozen-ui/dist/THIRD-PARTY-NOTICES.txt`, 'utf8');
    for (const file of [
      'style-dictionary/LICENSE',
      'style-dictionary/NOTICE',
      'culori/LICENSE',
      'yaml/LICENSE',
    ])
      expect(notices).toContain(readFileSync(`node_modules/${file}`, 'utf8').trim());
  });
});

test('a bundler gives import and require the same ES modules', async () => {
  write('mixed.js', "import { Theme } from 'dozen-ui'; console.log(Theme, require('dozen-ui').Button);");
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: 'error',
    build: { write: false, minify: false, rolldownOptions: { input: `${app}/mixed.js`, onLog() {} } },
  });
  const modules = output.flatMap(({ moduleIds = [] }) => moduleIds).join();
  expect(modules).toContain('dozen-ui/dist/theme/Theme.js');
  expect(modules).not.toContain('dozen-ui/dist/cjs');
});

test('passes publint, and attw for every kind of resolution', () => {
  expect(run(`npx publint run "${tarball()}" --strict`)).toContain('All good');
  expect(run(`npx attw "${tarball()}" --format ascii`)).toContain('No problems found');
});
