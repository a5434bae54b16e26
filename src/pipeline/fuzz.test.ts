import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readUsage } from './css/usage.ts';
import { readFile } from './fixtures/read.ts';
import { splitStack } from './font-stack.ts';
import { BadValue, TokenError } from './problems.ts';
import { scan } from './read/scan.ts';
import { calculate } from './resolve/maths.ts';

/** Text made of a language's own pieces, which gets further into a parser than random characters do. */
const textOf = (pieces, maxLength = 14) =>
  fc.array(fc.constantFrom(...pieces.split('|')), { maxLength, size: 'max' }).map((all) => all.join(''));

/** Runs a reader on much text. It may refuse, but any other error fails the test, and a hang times it out. */
function survives(text, numRuns, read, refusal = TokenError) {
  let results = 0;
  const attempt = (input) => {
    try {
      read(input);
      results++;
    } catch (error) {
      if (!(error instanceof refusal)) throw error;
    }
  };
  fc.assert(fc.property(text, attempt), { seed: 15, numRuns });
  expect(results).toBeGreaterThan(numRuns / 100);
}

const maths =
  '1|0|.5|1e308|2|px|rem|%| | |+|-|*|/|^|(|)|,|?|:|<|pi|min(|lerp(|roundTo(|calc(|sample(cubicBezier1D(';

function expectSound({ values }) {
  expect(JSON.stringify(values)).not.toMatch(/\[object Object\]|NaN|Infinity|undefined/);
}

test('maths', () => {
  const isFinite = (text) =>
    expect(calculate(text).every(({ amount }) => Number.isFinite(amount))).toBe(true);
  survives(textOf(maths, 8), 5000, isFinite, BadValue);
});

test('aliases and colours', () => {
  const value = textOf(`{a}|{b}|{c.x}|{|}|$a|$|.|a|c|#f00|rgba(|hsl(|oklch(|var(|"|${maths}`, 6);
  const type = fc.constantFrom(undefined, 'color', 'dimension', 'number', 'fontFamily', 'shadow', 'duration');
  const token = fc.record({ $type: type, $value: value });
  const file = fc.record({
    a: token,
    b: token,
    c: fc.record({ $type: type, $value: fc.record({ x: value }) }),
  });
  survives(file, 600, (data) => expectSound(readFile(data)));
});

test('scanning JSON, imports and font stacks', () => {
  const json = textOf('{|}|[|]|"|\'|\\|:|,|a|"a":|1|/|*|//|/*|\n| ', 30);
  survives(json, 3000, (text) => [scan(text, 'a.json'), splitStack(text)]);
  survives(textOf('"a":|a:|"#f00",|1,|{|},|[|],|/**/|//|\n|"', 6), 300, (text) =>
    readFile(`{ brand: 'red', ${text} }`),
  );
  survives(
    textOf('import |export |type |{|}|A|,| from |"dozen-ui"|`dozen-ui`|(|*|/*|//|\n'),
    2000,
    readUsage,
  );
});

test.each(['a.css', 'a.scss', 'a.less'])('%s', (name) => {
  const value = textOf(
    `var(--a)|var(|--b|$a|$b|@a|@b|#{$a}|@{a}|light-dark(|map-get(|~|"|\`|\\|#f00|!default|null|${maths}`,
    6,
  );
  const selector = textOf(
    ':root|.dark|:is(|:not(|)|[data-theme=|]|,| |&|@media |@layer |@use |@import "a"|.theme-x',
    4,
  );
  const variable = fc
    .tuple(fc.constantFrom('--a', '--b', '$a', '$b', '@a', '@b'), value)
    .map((pair) => `${pair.join(': ')};\n`);
  const block = fc.tuple(selector, variable).map(([own, inside]) => `${own} { ${inside} }`);
  const sheet = fc.array(fc.oneof(variable, block), { maxLength: 4 }).map((all) => all.join(''));
  survives(sheet, 400, (text) => expectSound(readFile(text, {}, name)));
});

test('YAML', () => {
  const text = textOf(
    'a: |b: |value: |"#f00"|#f00|4px|\n|\n  |- |&x |*x|<<: |{|}|[|]|,|? |!!set |!!binary |---\n',
    8,
  );
  survives(text, 500, (own) => expectSound(readFile(`brand: red\n${own}`, {}, 'a.yaml')));
});

// A pattern that backtracks would need minutes for these.
test.each(['1', '{', '$a', '(', ' ', '1 ', 'a-', '#{', '/*', '"'])('a long run of %j', (piece) => {
  const run = piece.repeat(100_000);
  const files = {
    'a.json': { brand: 'red', a: run, font: `x${run}x` },
    'a.scss': `$a: x${run}x;`,
    'a.less': `@a: x${run}x;`,
  };
  for (const [name, content] of Object.entries(files)) {
    try {
      expectSound(readFile(content, {}, name));
    } catch (error) {
      expect(error).toBeInstanceOf(TokenError);
    }
  }
});
