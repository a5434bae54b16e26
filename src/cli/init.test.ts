import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith } from '../pipeline/fixtures/folder.ts';
import { pick } from './pick.ts';

const main = fileURLToPath(new URL('main.ts', import.meta.url));

function init(files) {
  const cwd = folderWith(files);
  const result = spawnSync(process.execPath, [main, 'init'], { cwd, env: {}, encoding: 'utf8' });
  return { ...result, config: () => JSON.parse(readFileSync(join(cwd, 'dozen.config.json'), 'utf8')) };
}

test('finds the stylesheet with the brand, and says what else there is', () => {
  const { stdout, config } = init({
    'src/index.css': ':root { --page: #fff; --ink: #000 }',
    'src/app/globals.css': ':root { --primary: #05c; --brand: #f50 }',
    'styles/main.scss': 'a { color: red }',
  });
  expect(stdout).toMatch(
    /^Found src\/app\/globals\.css\. To read src\/index\.css instead[^]*is close[^]*2 +brand +#ff5500/,
  );
  expect(config()).toMatchObject({
    files: ['src/app/globals.css'],
    colors: { brand: 'primary' },
    fill: 'exact',
  });
});

test('with only a Tailwind config, or nothing, it says how to go on', () => {
  expect(init({ 'tailwind.config.ts': '' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('never run'),
  });
  expect(init({})).toMatchObject({ status: 2, stderr: expect.stringContaining('--accent') });
});

test('the picker asks only where there is doubt, until it gets an answer', async () => {
  const options = ['a', 'b'].map((path) => ({ source: path, path, value: '#000000', cost: 0 }));
  const guesses = [
    { setting: 'brand', options, doubt: 'Close.' },
    { setting: 'danger', options },
    { setting: 'gray', options, doubt: 'Close.' },
  ];
  const answer = async (typed) =>
    (await pick(guesses, { input: Readable.from([typed]), output: new PassThrough() }))?.map(
      (guess) => guess.options[0].path,
    );
  expect(await answer('9\n2\n\n')).toEqual(['b', 'a', 'a']);
  expect(await answer('2\n')).toBeUndefined();
});
