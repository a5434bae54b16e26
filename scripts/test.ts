import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

// One Vitest process runs its browsers in turn, and their tests mostly wait. So each project gets its own.

const VITEST = fileURLToPath(new URL('vitest.mjs', import.meta.resolve('vitest/package.json')));
/** The lanes run side by side, and the projects of a lane in turn. */
const LANES = [['browser 1'], ['browser 2'], ['node', 'browser 3']];

async function passes(args: string[], lane?: number): Promise<boolean> {
  const isAlone = lane === undefined;
  const child = spawn(process.execPath, [VITEST, 'run', ...args], {
    // On a terminal each would redraw the other's lines.
    stdio: isAlone ? 'inherit' : ['ignore', 'pipe', 'inherit'],
    env: isAlone ? process.env : { ...process.env, TEST_CACHE: `node_modules/.vite-lane-${lane}` },
  });
  child.stdout?.pipe(process.stdout);
  const [code] = (await once(child, 'close')) as [number | null];
  return code === 0;
}

async function lanePasses(projects: string[], lane: number): Promise<boolean> {
  const results: boolean[] = [];
  for (const project of projects) results.push(await passes(['--project', project], lane));
  return !results.includes(false);
}

const given = process.argv.slice(2);
const runs = given.length > 0 ? [passes(given)] : LANES.map(lanePasses);

if ((await Promise.all(runs)).includes(false)) process.exitCode = 1;
