import { beforeAll, expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { printApi } from '../scripts/api/print.ts';
import { readApi } from '../scripts/api/read.ts';
import { readStyling } from '../scripts/api/styling.ts';
import { stock } from '../src/theme/generated/stock.ts';

const entries = Object.entries(manifest.exports).flatMap(([path, target]) =>
  typeof target === 'object' && target.default.endsWith('.js')
    ? [[path.replace('.', manifest.name), target.default.replace('dist', 'src').replace(/js$/, 'ts')]]
    : [],
);

let api;
beforeAll(() => {
  const exports = readApi(entries.map(([, file]) => file));
  api = Object.fromEntries(entries.map(([name], index) => [name, exports[index]]));
}, 120_000);

test('the public API is as recorded (to accept a change: npm run api)', async () => {
  await expect(printApi(api, stock.variables, readStyling())).toMatchFileSnapshot('../src/api.snapshot.txt');
});

test('every component and each of its own props has a description', () => {
  const components = api[manifest.name].filter(({ kind }) => kind === 'component');
  const missing = components.flatMap(({ name, description, props }) => [
    ...(description ? [] : [name]),
    ...props.filter((prop) => !prop.description).map((prop) => `${name}: ${prop.name}`),
  ]);
  expect(components).not.toHaveLength(0);
  expect(missing).toEqual([]);
});
