import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { folderWith } from '../pipeline/fixtures/folder.ts';
import { withFlags } from './theme-flags.ts';

const main = fileURLToPath(new URL('main.ts', import.meta.url));

function dozen(cwd, line, env = {}) {
  return spawnSync(process.execPath, [main, ...line.split(' ')], { cwd, env, encoding: 'utf8' });
}

test('help, version and bad arguments', () => {
  const cwd = folderWith({});
  expect(dozen(cwd, '--version').stdout).toBe(`${manifest.version}\n`);
  expect(dozen(cwd, '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('tokens') });
  expect(dozen(cwd, 'tokens -h')).toMatchObject({ status: 0, stdout: expect.stringContaining('--json') });
  expect(dozen(cwd, 'biuld')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no command "biuld"'),
  });
  expect(dozen(cwd, 'tokens --jsno')).toMatchObject({ status: 2, stderr: expect.stringContaining('--jsno') });
  expect(dozen(cwd, 'tokens no.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no.json'),
  });
});

test('a build that moves a fill says how to keep it', () => {
  const cwd = folderWith({});
  expect(dozen(cwd, 'build --accent #f38020').stdout).toContain('--fill exact');
  expect(dozen(cwd, 'build --accent #f38020 --fill exact').stdout).not.toContain('--fill exact');
  expect(readFileSync(join(cwd, 'dozen/theme.css'), 'utf8')).toContain('--brand-solid:var(--brand-9)');
  expect(dozen(cwd, 'build --accent #f38020 --fill same').stderr).toContain('"exact" or "adjusted"');
});

test('tokens keeps warnings off standard output, and control characters off the terminal', () => {
  const cwd = folderWith({ 'a.json': '{"__proto__": "#F00", "a\\u001b[2J": "#000", "bad": "{no}"}' });
  const { status, stdout, stderr } = dozen(cwd, 'tokens a.json --json');
  expect(status).toBe(0);
  expect(Object.entries(JSON.parse(stdout))[0]).toEqual(['__proto__', { type: 'color', value: '#ff0000' }]);
  expect(stderr).toContain('warning a.json: bad:');
  expect(dozen(cwd, 'tokens a.json', { FORCE_COLOR: '1' }).stdout).toContain('\x1b[48;2;255;0;0m');

  const strict = dozen(cwd, 'tokens a.json --strict', { NO_COLOR: '1', FORCE_COLOR: '1' });
  expect(strict.status).toBe(1);
  expect(strict.stdout).not.toContain('\x1b');
});

test('init, build and --check', () => {
  const cwd = folderWith({ 'tokens/a.json': { primary: '#ff5a1f' } });
  expect(dozen(cwd, 'init --config app/dozen.config.json --out app/theme').status).toBe(0);
  const app = join(cwd, 'app');
  expect(JSON.parse(readFileSync(join(app, 'dozen.config.json'), 'utf8'))).toMatchObject({
    version: 1,
    files: ['../tokens'],
    colors: { brand: 'primary' },
    out: 'theme',
  });
  expect(dozen(app, 'init').stderr).toContain('--force');

  expect(dozen(app, 'build').stdout).toMatch(
    /brand +#ff5a1f +\(primary\)[^]*Adjusted light text[^]*<Theme accentColor="brand">/,
  );
  expect(dozen(cwd, 'build --config app/dozen.config.json --check').status).toBe(0);
  expect(dozen(app, 'build --check --accent #05c')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('theme.css'),
  });
});

test('flags override the config', () => {
  const base = { colors: { sea: 'a', info: 'b' }, radius: { 1: 2 }, fonts: { code: 'Menlo' } };
  const flags = { accent: 'c', color: ['warn=d'], dark: ['e', 'warn=f'], radius: ['2=4'], font: ['Inter'] };
  expect(withFlags(base, flags, [])).toEqual({
    colors: { sea: { light: 'c', dark: 'e' }, info: 'b', warn: { light: 'd', dark: 'f' } },
    radius: { 1: 2, 2: '4' },
    fonts: { code: 'Menlo', body: 'Inter' },
  });
  expect(() => withFlags({}, { accent: 'a', color: ['brand=b'] }, [])).toThrow('given twice');
  expect(() => withFlags(base, { accent: 'c', name: 'info' }, [])).toThrow('taken by another colour');
  expect(() => withFlags({}, { format: ['scss'] }, [])).toThrow('tailwind');
});

test('--watch survives a missing folder and a bad edit', async () => {
  const cwd = folderWith({});
  const child = spawn(process.execPath, [main, 'build', 'tokens', '--out', 'out', '--watch'], { cwd });
  onTestFinished(() => void child.kill());
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const output = join(cwd, 'out/theme.css');
  const css = () => (existsSync(output) ? readFileSync(output, 'utf8') : '');
  const eventually = (read) => expect.poll(read, { timeout: 30_000 });
  function save(text) {
    writeFileSync(join(cwd, 'draft'), text);
    renameSync(join(cwd, 'draft'), join(cwd, 'tokens/deep/a.json'));
  }

  await eventually(() => errors).toContain('no such file');
  mkdirSync(join(cwd, 'tokens/deep'), { recursive: true });
  save('{"brand": "#0055cc"}');
  await eventually(css).toContain('--brand-9:#0055cc');
  save('{"brand": ');
  await eventually(() => errors).toContain('Syntax error');
  expect(css()).toContain('--brand-9:#0055cc');
  save('{"brand": "#cc0055"}');
  await eventually(css).toContain('--brand-9:#cc0055');
});
