import { readFileSync, rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import lock from '../../bench/app/package-lock.json' with { type: 'json' };
import { SIZE_CASES } from '../../bench/size-cases.ts';
import { measureSize } from '../../bench/sizes.ts';
import { installApp } from '../../scripts/lib/packed.ts';

let app: string;
beforeAll(() => void (app = installApp('bench/app')));
afterAll(() => rmSync(app, { recursive: true, force: true }));

test('the sizes are measured on locked dependencies', () => {
  const installed = JSON.parse(readFileSync(`${app}/package-lock.json`, 'utf8')).packages;
  const versions = (packages) =>
    Object.keys(lock.packages).map((path) => `${path} ${packages[path]?.version}`);
  expect(versions(installed)).toEqual(versions(lock.packages));
  expect(Object.keys(installed).filter((path) => !(path in lock.packages))).toEqual([
    'node_modules/dozen-ui',
  ]);
});

test.for(SIZE_CASES)('$name is within $target KB', async (sizeCase) => {
  const { js, css } = await measureSize(app, 'dozen', sizeCase);
  console.log(`${sizeCase.name}: ${js.toFixed(2)} KB of JavaScript and ${css.toFixed(2)} KB of CSS`);
  expect(js + css).toBeLessThanOrEqual(sizeCase.target);
});
