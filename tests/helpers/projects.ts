import type { ViteUserConfig } from 'vitest/config';
import main from '../../vitest.config.ts';

/** A project of `npm test`, made to run these files in place of its own, and in one browser. */
export function projectFor(name: 'node' | 'browser', include: string[]): ViteUserConfig {
  const projects = main.test?.projects as ViteUserConfig[];
  const project = projects.find(({ test }) => test?.name === name);
  const browser = project?.test?.browser;
  return {
    ...project,
    test: {
      ...project?.test,
      include,
      exclude: [],
      ...(browser && { browser: { ...browser, instances: [{ browser: 'chromium' }] } }),
    },
  };
}
