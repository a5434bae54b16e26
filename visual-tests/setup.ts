import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { TestProject } from 'vitest/node';
import { serve } from '../scripts/lib/serve.ts';
import { FOLDERS } from './lib/baselines.ts';
import { hasBaselines, NO_BASELINES } from './lib/browser.ts';
import type { Entry } from './shots.ts';

declare module 'vitest' {
  interface ProvidedContext {
    storybookUrl: string;
    entries: Entry[];
    update: boolean;
  }
}

const BUILD = resolve('.cache/visual-storybook');

function buildStorybook(): Entry[] {
  const { status, stdout, stderr } = spawnSync('storybook build --test --quiet -o .cache/visual-storybook', {
    shell: true,
    encoding: 'utf8',
    maxBuffer: Infinity,
    // Vitest sets this to "test", and the build would follow it.
    env: { ...process.env, NODE_ENV: 'production' },
  });
  if (status !== 0) throw new Error(`Storybook did not build:\n${(stdout + stderr).slice(-4000)}`);
  const index = JSON.parse(readFileSync(join(BUILD, 'index.json'), 'utf8')) as {
    entries: Record<string, Entry>;
  };
  return Object.values(index.entries);
}

/** Builds Storybook once and serves it to every test file. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const update = project.globalConfig.snapshotOptions.updateSnapshot === 'all';
  if (update && !hasBaselines) throw new Error(`The baselines cannot be updated here. ${NO_BASELINES}`);

  rmSync(FOLDERS.results, { recursive: true, force: true });
  project.provide('update', update);
  project.provide('entries', buildStorybook());
  const site = await serve(BUILD);
  project.provide('storybookUrl', site.url);

  return async () => {
    await site.close();
    if (!hasBaselines)
      console.warn(`Screenshots were NOT compared, so they have not passed. ${NO_BASELINES}`);
  };
}
