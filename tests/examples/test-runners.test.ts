import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { installApp, run } from '../../scripts/lib/packed.ts';

// The app's specs use every interactive component through Testing Library. Both runners run them all.

let app: string;
beforeAll(() => {
  app = installApp('tests/examples/fixtures/test-runners');
  run('npx tsc', app);
});
afterAll(() => rmSync(app, { recursive: true, force: true }));

function expectPassed(command: string, atLeast: number) {
  run(`${command} --outputFile results.json`, app);
  const { numPassedTests, numTotalTests } = JSON.parse(readFileSync(`${app}/results.json`, 'utf8'));
  expect(numPassedTests).toBe(numTotalTests);
  expect(numTotalTests).toBeGreaterThanOrEqual(atLeast);
}

test('Jest runs the components under jsdom with no configuration', () => {
  expectPassed('npx jest compiled --env jsdom --runInBand --json', 100);
});

test('Jest loads every subpath in its default environment', () => {
  expectPassed('npx jest compiled/subpaths --json', 2);
});

test('Vitest runs the components under jsdom with no configuration', () => {
  expectPassed(
    'npx vitest run src --environment jsdom --globals --maxWorkers 1 --reporter dot --reporter json',
    100,
  );
});

test.for([
  ['commonjs', 'node'],
  ['node16', 'node16'],
])('TypeScript finds and checks the types of every subpath from CommonJS: %s, %s', ([module, resolution]) => {
  const paths = Object.keys(manifest.exports).filter((path) => path !== './package.json');
  const lines = paths.map(
    (path, index) => `import * as all${index} from '${path.replace('.', manifest.name)}';`,
  );
  const misuse = "// @ts-expect-error\nconst size: all0.ButtonProps['size'] = '9';";
  writeFileSync(`${app}/all.ts`, [...lines, misuse].join('\n'));
  const flags = `--module ${module} --moduleResolution ${resolution} --target es2022 --types react`;
  expect(run(`npx tsc all.ts --strict --noEmit --skipDefaultLibCheck ${flags}`, app)).toBe('');
});
