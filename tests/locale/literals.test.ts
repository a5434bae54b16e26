import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// The pseudo-locale sees only the states that it renders. This looks at every component, a new one included.

const LITERAL_NAME =
  /\b(aria-(label|description|valuetext|roledescription)|placeholder|title|alt)'?(=\{?|: )["'`][^"'`]*[A-Za-z]{2}/;
const LITERAL_CHILD = /<\w[^<>]*>\s*[A-Z][a-z]+[\w ,.…]*\s*<\//;

test('no component has a name or a text written into its markup', () => {
  const files = globSync('src/**/*.tsx').filter((file) => !/\.(test|stories)\.|examples/.test(file));
  const found = files.flatMap((file) => {
    const code = readFileSync(file, 'utf8').replace(/\/\*[^]*?\*\/|\/\/.*|\$\{.*?\}/g, '');
    return [LITERAL_NAME, LITERAL_CHILD]
      .flatMap((pattern) => pattern.exec(code)?.slice(0, 1) ?? [])
      .map((text) => `${file}: ${text}`);
  });
  expect(files.length).toBeGreaterThan(100);
  expect(found).toEqual([]);
});
