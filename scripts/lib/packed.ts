import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { npmInstall } from './npm-install.js';

const PACKS = resolve('.cache/pack');

/** A test runner's NODE_ENV and npm's own settings must not reach the app's build. */
function appEnv(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV$|VITEST|npm_(package|lifecycle)_)/.test(name),
  );
  return { ...Object.fromEntries(inherited), NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' };
}

/** Runs a command as an app's own developer would, and returns what it printed. */
export function run(command: string, cwd: string = process.cwd()): string {
  try {
    return execSync(command, { cwd, env: appEnv(), encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 26 });
  } catch (cause) {
    const { stdout, stderr } = cause as { stdout: string; stderr: string };
    throw new Error(`\`${command}\` failed in ${cwd}:\n${stdout}${stderr}`, { cause });
  }
}

/** Builds the library and packs it as `npm publish` would. */
export function pack(): void {
  rmSync(PACKS, { recursive: true, force: true });
  mkdirSync(PACKS, { recursive: true });
  run(`npm pack --pack-destination "${PACKS}"`);
}

export function tarball(): string {
  return join(PACKS, readdirSync(PACKS)[0] ?? '');
}

/** Copies an app out of the checkout, where our dev dependencies cannot be found, and installs the tarball in it. */
export function installApp(folder: string): string {
  const app = mkdtempSync(join(tmpdir(), `dozen-${basename(folder)}-`));
  cpSync(folder, app, { recursive: true, filter: (path) => !/node_modules|\.test\.ts$/.test(path) });
  npmInstall(`npm install "${tarball()}"`, { cwd: app, env: appEnv() });
  return app;
}
