import { defineConfig } from 'vitest/config';
import { projectFor } from '../helpers/projects.ts';
import { BROWSER_SWEEPS, NODE_SWEEPS } from './files.ts';

export default defineConfig({
  test: { projects: [projectFor('node', NODE_SWEEPS), projectFor('browser', BROWSER_SWEEPS)] },
});
