import { red, redDarkA } from '@radix-ui/colors';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../fixtures/folder.ts';
import { compileSystem } from './compile.ts';

const stock = Object.fromEntries(
  readdirSync('tokens').map((name) => [name, readFileSync(`tokens/${name}`, 'utf8')]),
);

function compileEdited(file: string, edit: (tokens: any) => void) {
  const tokens = JSON.parse(stock[file] ?? '{}');
  edit(tokens);
  return compileSystem(folderWith({ ...stock, [file]: tokens }));
}

test('leaves the Radix steps exact, in 31 scales', async () => {
  const files = await compileSystem('tokens');
  expect([...files.keys()].filter((name) => name.startsWith('colors/'))).toHaveLength(31);
  for (const value of [...Object.values(red), ...Object.values(redDarkA)])
    expect(files.get('colors/red.css.ts')).toContain(value);
});

test('an edited token reaches the theme, and a new setting reaches the prop types', async () => {
  const files = await compileEdited('radius.json', (tokens) => {
    tokens.radius[2].$value.value = 3;
    tokens.setting.radius.huge = tokens.setting.radius.large;
  });
  expect(files.get('base.css.ts')).toContain(
    '"--radius-2": "calc(3rem * var(--scaling) * var(--radius-factor))"',
  );
  expect(files.get('settings.ts')).toContain('"huge"');
});

test.for<[string, string, (tokens: any) => void, RegExp[]]>([
  [
    'a broken reference',
    'color.json',
    (tokens) => (tokens.dark.color.overlay.$value = '{black.a99}'),
    [/color\.json/, /dark\.color\.overlay/, /black\.a99/],
  ],
  ['a bad value', 'space.json', (tokens) => (tokens.space[2].$value = 'wide'), [/space\.json/, /space\.2/]],
  [
    'a token defined twice',
    'zzz.json',
    (tokens) => (tokens.space = { 2: { $value: { value: 1, unit: 'rem' } } }),
    [/zzz\.json/, /space\.2/],
  ],
  [
    'a pair that cannot pass',
    'palette.json',
    (tokens) => (tokens.palette.red.light[12] = { $value: '#ff9999' }),
    [/palette\.red\.light/, /needs 4\.5:1/],
  ],
])('%s fails the build and says where', async ([, file, edit, patterns]) => {
  const error = await compileEdited(file, edit).then(
    () => new Error('It passed.'),
    (reason) => reason,
  );
  for (const pattern of patterns) expect(error.message).toMatch(pattern);
});
