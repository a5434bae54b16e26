import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';

/** Runs Node in a new folder that holds these files. */
function runWith(files: Record<string, string>, args: string[], variables = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'dozen-scripts-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  const PATH = resolve('node_modules/.bin') + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, CHROMATIC_PROJECT_TOKEN: undefined, ...variables };
  return spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' });
}

describe('check-docs', () => {
  const check = (page: string) =>
    runWith({ 'README.md': '', 'docs/page.md': page, 'tsconfig.json': '{}' }, [
      resolve('scripts/check-docs.ts'),
    ]);

  test('finds a fault in a file with CRLF, on its line', () => {
    const { status, stdout } = check('# Page\r\n\r\n```ts\r\nconst n: number = "one";\r\n```\r\n');
    expect(status).not.toBe(0);
    expect(stdout).toMatch(/page\.md\.1\.tsx\(4,7\).*TS2322/);
  });

  test('fails if it finds no samples', () => {
    const { status, stderr } = check('# Page\n');
    expect(status).toBe(1);
    expect(stderr).toContain('No samples were found');
  });
});

describe('chromatic', () => {
  // Prints what the CLI would be started with, so that no test can upload anything.
  const MOCK = `
    import processes from 'node:child_process';
    import { syncBuiltinESMExports } from 'node:module';
    processes.spawnSync = (_, [, ...args]) => {
      console.log(JSON.stringify({ args, token: process.env.CHROMATIC_PROJECT_TOKEN }));
      return { status: 0 };
    };
    syncBuiltinESMExports();
    await import(${JSON.stringify(pathToFileURL('scripts/chromatic.ts'))});`;
  const ENV = { '.env': '# Chromatic\r\nCHROMATIC_PROJECT_TOKEN="from-file"\r\n' };
  const chromatic = (files: object, args: string[] = [], variables = {}) =>
    runWith({ ...files, 'mock.mjs': MOCK }, ['mock.mjs', ...args], variables);

  test('stops without a token, and says how to supply one', () => {
    const { status, stdout, stderr } = chromatic({});
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain('CHROMATIC_PROJECT_TOKEN=<token> npm run chromatic');
  });

  test.for(['--help', '--version'])('passes on %s without a token', (flag) => {
    expect(JSON.parse(chromatic({}, [flag]).stdout)).toEqual({ args: [flag] });
  });

  test('takes the token from .env, unless the environment has one', () => {
    expect(JSON.parse(chromatic(ENV).stdout).token).toBe('from-file');
    expect(JSON.parse(chromatic(ENV, [], { CHROMATIC_PROJECT_TOKEN: 'set' }).stdout).token).toBe('set');
  });
});
