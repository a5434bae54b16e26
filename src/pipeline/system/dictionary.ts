import { APPEARANCES } from '../../color/palette.ts';
import { asText, type Data, dig, isData } from '../data.ts';
import { TokenError } from '../problems.ts';
import { filesIn } from '../read/files.ts';
import { isToken } from '../read/shapes.ts';
import type { Document } from '../read/source.ts';
import { checkDocuments, createLibrary, loadInto } from '../tokens.ts';
import { radixOverlay, radixSteps } from './radix-scales.ts';
import { type SystemToken, toVariables } from './style-dictionary.ts';

export interface Dictionary {
  tokens: SystemToken[];
  /** Each scale's name, with its paired gray if it is an accent. */
  colors: Map<string, string | undefined>;
}

function colorTokens(values: Record<string, string>): Data {
  return Object.fromEntries(Object.entries(values).map(([key, $value]) => [key, { $type: 'color', $value }]));
}

/** Adds the Radix steps under each palette group, where a token of our own takes precedence. */
function withScales(own: Data, names: readonly string[]): Data {
  const palette = { ...(own.palette as Record<string, Record<string, object>>) };
  for (const name of names) {
    const group = { ...palette[name] };
    for (const appearance of APPEARANCES) {
      group[appearance] = { ...colorTokens(radixSteps(name, appearance, 'srgb')), ...group[appearance] };
    }
    palette[name] = group;
  }
  return {
    ...own,
    palette,
    gray: colorTokens(radixSteps('gray', 'light', 'srgb')),
    black: colorTokens(radixOverlay('black')),
    white: colorTokens(radixOverlay('white')),
  };
}

/** Joins groups. Two files that differ on a token fail the check, so either's will do. */
function mergeTrees(first: unknown, second: unknown): unknown {
  if (!isData(second) || isToken(first) || !isData(first)) return first ?? second;
  const keys = Object.keys({ ...first, ...second });
  return Object.fromEntries(keys.map((key) => [key, mergeTrees(dig(first, key), dig(second, key))]));
}

/** Reads a folder of DTCG files with the reader that users' files go through. A warning is an error. */
export async function readDictionary(folder: string): Promise<Dictionary> {
  const library = createLibrary();
  const documents = filesIn(folder).map((file) => loadInto(library, file));
  const own = documents.map(({ data }) => data).reduce(mergeTrees, {}) as Data;
  const names = Object.keys(own.palette as Data).filter((key) => !key.startsWith('$'));
  const radix: Document = { file: '@radix-ui/colors', data: withScales({}, names), repeats: new WeakMap() };

  const [problem] = checkDocuments(library, radix, documents);
  if (problem) throw new TokenError(problem);

  const grayOf = (name: string): string | undefined =>
    asText(dig(own, 'palette', name, '$extensions', 'dozen-ui', 'gray'));
  return {
    tokens: await toVariables(withScales(own, names)),
    colors: new Map(names.map((name) => [name, grayOf(name)])),
  };
}
