import { createRequire } from 'node:module';
import type * as Postcss from 'postcss';
import type ValueParser from 'postcss-value-parser';
import type * as Yaml from 'yaml';

interface Parsers {
  postcss: typeof Postcss;
  'postcss-less': { parse: Postcss.Parser<Postcss.Root> };
  'postcss-scss': { parse: Postcss.Parser<Postcss.Root> };
  'postcss-value-parser': typeof ValueParser;
  yaml: typeof Yaml;
}

const require = createRequire(import.meta.url);
const loaded: Partial<Parsers> = {};

/** Loads a parser when a file first needs it. `readTokens` is synchronous, which rules out `import()`. */
export function parser<Name extends keyof Parsers>(name: Name): Parsers[Name] {
  return (loaded[name] ??= require(name) as Parsers[Name]) as Parsers[Name];
}
