import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import type { TestProject } from 'vitest/node';
import { serve } from '../../scripts/lib/serve.ts';
import { findFirefox } from './firefox.ts';

declare module 'vitest' {
  interface ProvidedContext {
    screensUrl: string;
    pictureFolder: string;
  }
}

const BUILD = resolve('.cache/firefox/site');
const PICTURES = resolve('.cache/firefox/pictures');

/** Builds the example screens for production, and serves them. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  // First, so that nobody waits for a build to learn that there is no Firefox.
  findFirefox();

  const command = `vite build --config tests/browsers/vite.config.ts --outDir "${BUILD}" --emptyOutDir`;
  const { status, stdout, stderr } = spawnSync(command, {
    shell: true,
    encoding: 'utf8',
    // Vitest sets this to "test", and the build would follow it.
    env: { ...process.env, NODE_ENV: 'production' },
  });
  if (status !== 0) throw new Error(`The screens did not build:\n${(stdout + stderr).slice(-4000)}`);

  rmSync(PICTURES, { recursive: true, force: true });
  mkdirSync(PICTURES);
  const site = await serve(BUILD);
  project.provide('screensUrl', site.url);
  project.provide('pictureFolder', PICTURES);
  return site.close;
}
