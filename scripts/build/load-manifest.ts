import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import type { Manifest } from '../../src/pipeline/css/manifest.ts';

async function buildManifest(): Promise<Manifest> {
  mkdirSync('.cache', { recursive: true });
  const folder = mkdtempSync('.cache/package-');
  try {
    const PATH = resolve('node_modules/.bin') + delimiter + process.env.PATH;
    await promisify(execFile)(process.execPath, ['scripts/build/main.ts', folder], { env: { PATH } });
    return JSON.parse(readFileSync(join(folder, 'css-manifest.json'), 'utf8')) as Manifest;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

let manifest: Promise<Manifest> | undefined;

/** The manifest of the source as it is now, for tests and stories. It builds the package once, and leaves `dist` alone. */
export function loadManifest(): Promise<Manifest> {
  return (manifest ??= buildManifest());
}
