import type * as Babel from '@babel/parser';
import { createRequire } from 'node:module';
import type * as Postcss from 'postcss';
import type ValueParser from 'postcss-value-parser';
import type * as Yaml from 'yaml';

interface Parsers {
  '@babel/parser': typeof Babel;
  postcss: typeof Postcss;
  'postcss-less': { parse: Postcss.Parser<Postcss.Root> };
  'postcss-scss': { parse: Postcss.Parser<Postcss.Root> };
  'postcss-value-parser': typeof ValueParser;
  yaml: typeof Yaml;
}

const require = createRequire(import.meta.url);

// Each name is written out, so that the build can find the package and bundle it.
const loaders: { [Name in keyof Parsers]: () => Parsers[Name] } = {
  '@babel/parser': () => require('@babel/parser'),
  postcss: () => require('postcss'),
  'postcss-less': () => require('postcss-less'),
  'postcss-scss': () => require('postcss-scss'),
  'postcss-value-parser': () => require('postcss-value-parser'),
  yaml: () => require('yaml'),
};
const loaded: Partial<Parsers> = {};

/** Loads a parser when a file first needs it. `readTokens` is synchronous, which rules out `import()`. */
export function parser<Name extends keyof Parsers>(name: Name): Parsers[Name] {
  return (loaded[name] ??= loaders[name]()) as Parsers[Name];
}
