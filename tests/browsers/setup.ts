import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import type { TestProject } from 'vitest/node';
import { serve } from '../../scripts/lib/serve.ts';
import { ENGINES, type Engine } from './engines.ts';

declare module 'vitest' {
  interface ProvidedContext {
    engine: Engine;
    screensUrl: string;
    pictureFolder: string;
  }
}

const BUILD = resolve('.cache/browsers/site');
const PICTURES = resolve('.cache/browsers/pictures');

/** Builds the example screens for production, and serves them. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  // First, so that nobody waits for a build to learn that a browser is missing.
  const engines = project.vitest.projects.map(({ name }) => name as Engine);
  for (const engine of engines) ENGINES[engine].find();

  const command = `vite build --config tests/browsers/vite.config.ts --outDir "${BUILD}" --emptyOutDir`;
  const { status, stdout, stderr } = spawnSync(command, {
    shell: true,
    encoding: 'utf8',
    // Vitest sets this to "test", and the build would follow it.
    env: { ...process.env, NODE_ENV: 'production' },
  });
  if (status !== 0) throw new Error(`The screens did not build:\n${(stdout + stderr).slice(-4000)}`);

  for (const engine of engines) {
    rmSync(resolve(PICTURES, engine), { recursive: true, force: true });
    mkdirSync(resolve(PICTURES, engine), { recursive: true });
  }
  const site = await serve(BUILD);
  project.provide('screensUrl', site.url);
  project.provide('pictureFolder', PICTURES);
  return site.close;
}
