import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import StyleDictionary from 'style-dictionary';
import type { DesignTokens, PreprocessedTokens } from 'style-dictionary/types';
import { APPEARANCES } from '../../color/palette.ts';
import { cssValue, variablePath, type ValueOptions } from './css-value.ts';
import { radixOverlay, radixSteps } from './radix-scales.ts';

export interface SystemToken {
  path: string[];
  /** The CSS variable, with its dashes. */
  variable: string;
  css: string;
}

export interface Dictionary {
  tokens: SystemToken[];
  /** Each scale's name, with its paired gray if it is an accent. */
  colors: Map<string, string | undefined>;
}

interface Group {
  $extensions?: { 'dozen-ui'?: ValueOptions & { gray?: string } };
  [name: string]: unknown;
}

const names = (group: object): string[] => Object.keys(group).filter((key) => !key.startsWith('$'));

function colorTokens(values: Record<string, string>): DesignTokens {
  return Object.fromEntries(Object.entries(values).map(([key, $value]) => [key, { $type: 'color', $value }]));
}

/** Adds the Radix steps under each palette group, where a token of our own takes precedence. */
function addScales(tokens: PreprocessedTokens): PreprocessedTokens {
  const palette = tokens.palette as Record<string, Record<string, object>>;
  for (const name of names(palette)) {
    for (const appearance of APPEARANCES) {
      const group = palette[name] ?? {};
      group[appearance] = { ...colorTokens(radixSteps(name, appearance, 'srgb')), ...group[appearance] };
    }
  }
  const shared = {
    gray: radixSteps('gray', 'light', 'srgb'),
    black: radixOverlay('black'),
    white: radixOverlay('white'),
  };
  for (const [name, steps] of Object.entries(shared)) tokens[name] = colorTokens(steps) as PreprocessedTokens;
  return tokens;
}

function optionsAlong(root: Group, path: readonly string[]): ValueOptions {
  let group = root;
  const options: ValueOptions = {};
  for (const name of path.slice(0, -1)) {
    group = group[name] as Group;
    Object.assign(options, group.$extensions?.['dozen-ui']);
  }
  return options;
}

function parseFile(file: string): DesignTokens {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as DesignTokens;
  } catch (cause) {
    throw new Error(`${file} is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}

/** Has Style Dictionary merge and check a folder of DTCG files. A warning is an error. */
export async function readDictionary(folder: string): Promise<Dictionary> {
  const source = readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .sort()
    .map((name) => join(folder, name));
  const dictionary = new StyleDictionary(
    {
      source,
      usesDtcg: true,
      log: { warnings: 'error', verbosity: 'verbose', errors: { brokenReferences: 'throw' } },
      parsers: ['dozen/json'],
      preprocessors: ['dozen/scales'],
      hooks: {
        parsers: { 'dozen/json': { pattern: /\.json$/, parser: ({ filePath = '' }) => parseFile(filePath) } },
        preprocessors: { 'dozen/scales': addScales },
        transforms: {
          'dozen/variable': { type: 'name', transform: ({ path }) => `--${variablePath(path).join('-')}` },
        },
      },
      platforms: { css: { transforms: ['dozen/variable'] } },
    },
    { init: false },
  );
  await dictionary.init();
  const { allTokens } = await dictionary.getPlatformTokens('css');
  const root = dictionary.tokens as Group;

  const tokens = allTokens.map(({ path, name, original, $type, filePath }): SystemToken => {
    const options = { ...optionsAlong(root, path), ...(original as Group).$extensions?.['dozen-ui'] };
    try {
      return { path, variable: name, css: cssValue(original.$value, $type, options) };
    } catch (cause) {
      throw new Error(
        `${filePath}: ${path.join('.')}: ${(cause as Error).message}. Correct its $value or $type.`,
        { cause },
      );
    }
  });
  const palette = root.palette as Record<string, Group>;
  return {
    tokens,
    colors: new Map(names(palette).map((name) => [name, palette[name]?.$extensions?.['dozen-ui']?.gray])),
  };
}
