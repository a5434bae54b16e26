import { execFile, execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const root = mkdtempSync(join(tmpdir(), 'dozen-install-'));
let archive;

beforeAll(() => {
  mkdirSync(join(root, 'package'));
  writeFileSync(join(root, 'package/package.json'), '{ "name": "tiny", "version": "1.0.0" }');
  execSync('tar czf tiny.tgz package', { cwd: root });
  archive = readFileSync(join(root, 'tiny.tgz'));
});
afterAll(() => rmSync(root, { recursive: true }));

/** An empty app, and a registry on this machine that holds one package. */
async function setUp() {
  const registry = { drops: 0, versions: ['1.0.0'] };
  const server = createServer((request, response) => {
    if (request.url.endsWith('.tgz')) return response.end(archive);
    if (request.url !== '/tiny') return response.writeHead(404).end('{}');
    const entry = (version) => [version, { name: 'tiny', version, dist: { tarball: `${url}/tiny.tgz` } }];
    const body = JSON.stringify({ name: 'tiny', versions: Object.fromEntries(registry.versions.map(entry)) });
    response.writeHead(200, { 'content-type': 'application/json', 'content-length': body.length });
    if (registry.drops-- > 0) response.write(body.slice(0, 10), () => response.destroy());
    else response.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}`;

  const cwd = mkdtempSync(join(root, 'app-'));
  writeFileSync(join(cwd, 'package.json'), '{}');
  const env = {
    PATH: process.env.PATH,
    HOME: cwd,
    npm_config_registry: url,
    npm_config_cache: join(cwd, 'cache'),
    npm_config_update_notifier: 'false',
  };
  // In a process of its own, because it blocks until npm is done and this one has to answer npm.
  const install = (name) =>
    promisify(execFile)(
      process.execPath,
      [
        '--input-type=module',
        '--eval',
        `import { npmInstall } from '${new URL('npm-install.js', import.meta.url).href}';
         npmInstall('npm install ${name}');`,
      ],
      { cwd, env },
    );
  return { registry, install, isInstalled: () => existsSync(join(cwd, 'node_modules/tiny/package.json')) };
}

test('installs though an answer breaks off halfway', async () => {
  const { registry, install, isInstalled } = await setUp();
  registry.drops = 1;
  expect((await install('tiny')).stdout).toContain('stopped on ECONNRESET');
  expect(isInstalled()).toBe(true);
});

test('gives up, with the reason, when every answer breaks off', async () => {
  const { registry, install } = await setUp();
  registry.drops = Infinity;
  await expect(install('tiny')).rejects.toThrow('ECONNRESET');
});

test('finds a version that is newer than the cache', async () => {
  const { registry, install, isInstalled } = await setUp();
  registry.versions = ['0.9.0'];
  await expect(install('tiny@1.0.0')).rejects.toThrow('ETARGET');
  registry.versions = ['1.0.0'];
  await install('tiny@1.0.0');
  expect(isInstalled()).toBe(true);
});

test('does not repeat a refusal', async () => {
  const { install } = await setUp();
  const failure = await install('absent').catch((error) => error);
  expect(failure.stderr).toContain('E404');
  expect(failure.stdout).toBe('');
});
