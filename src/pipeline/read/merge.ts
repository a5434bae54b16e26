import { isDeepStrictEqual } from 'node:util';
import { list, quote } from '../problems.ts';
import { unreadProblem } from './metadata.ts';
import type { Choices } from './select.ts';
import type { Layer, RawGroup, RawToken, Reading } from './source.ts';
import { inMode } from './token.ts';

export interface Merged {
  tokens: Map<string, RawToken>;
  groups: RawGroup[];
  /** Tokens that only aliases can reach, each with the name of its set unless it needs no mention. */
  reserve: Map<string, { token: RawToken; set: string }>;
  /** Names of sets and collections, which some tools put at the front of an alias. */
  prefixes: string[];
}

function withChosenMode(token: RawToken, choices: Choices): RawToken {
  const { modes } = token;
  const option = modes && choices.get(modes.axis)?.find((name) => modes.values.has(name));
  return option === undefined ? token : inMode(token, modes?.values.get(option));
}

/** Figma lets two collections use the same name, so such tokens take their collection's name in front. */
function pathsInSeveralCollections(layers: Layer[], reading: Reading): Set<string> {
  const owners = new Map<string, string>();
  const shared = new Set<string>();
  for (const { tokens } of layers) {
    for (const { path, collection } of tokens) {
      if (collection === undefined) continue;
      if ((owners.get(path) ?? collection) !== collection) shared.add(path);
      owners.set(path, collection);
    }
  }
  const [example] = shared;
  if (example !== undefined) {
    reading.warn({
      file: layers.find(({ tokens }) => tokens.some(({ path }) => path === example))?.file,
      message: `Several collections define ${list([...shared], 3)}.`,
      remedy: `Name each with its collection, as in ${quote(`${owners.get(example)}.${example}`)}.`,
    });
  }
  return shared;
}

function differ(a: RawToken, b: RawToken): boolean {
  return !isDeepStrictEqual(a.value, b.value) || !isDeepStrictEqual(a.modifiers, b.modifiers);
}

function collision(earlier: RawToken, token: RawToken): RawToken {
  const { file } = token.document;
  const problem =
    earlier.document === token.document
      ? { message: 'Two tokens have this path, with different values.', remedy: 'Rename one of them.' }
      : {
          message: `It is also defined in ${earlier.document.file}, with another value.`,
          remedy: 'Rename one, or say which wins by listing the files or --sets in order.',
        };
  return { ...token, problem: { file, token: token.path, ...problem } };
}

/** Merges layers by path. A later token replaces an earlier one whole, so no old alpha or font survives. */
export function merge(all: Layer[], choices: Choices, reading: Reading): Merged {
  const layers = all.filter(({ isReserve }) => !isReserve);
  const reserve: Merged['reserve'] = new Map();
  for (const { name, tokens } of all.filter(({ isReserve }) => isReserve)) {
    for (const token of tokens) reserve.set(token.path, { token: withChosenMode(token, choices), set: name });
  }
  const shared = pathsInSeveralCollections(layers, reading);
  const tokens = new Map<string, RawToken>();
  const homes = new Map<string, Layer>();

  for (const layer of layers) {
    if (layer.unread?.length) reading.warn(unreadProblem(layer.file, layer.unread));
    const overridden: string[] = [];
    for (const written of layer.tokens) {
      let token = withChosenMode(written, choices);
      if (token.collection !== undefined && shared.has(token.path)) {
        token = {
          ...token,
          keys: [token.collection, ...token.keys],
          path: `${token.collection}.${token.path}`,
        };
      }
      const earlier = tokens.get(token.path);
      const home = homes.get(token.path);
      if (earlier && home && (earlier.problem || differ(earlier, token))) {
        const isIntended = layer.order === 'stated' || (layer.when && !home.when);
        if (home === layer || (!isIntended && layer.order === 'none')) token = collision(earlier, token);
        else if (!isIntended) overridden.push(token.path);
      }
      tokens.set(token.path, token);
      homes.set(token.path, layer);
    }
    if (overridden.length > 0) {
      const message = `${quote(layer.name)} comes later, so it overrides ${list(overridden, 3)}.`;
      reading.warn({ file: layer.file, message, remedy: 'Pass --sets to choose the sets and their order.' });
    }
  }
  const prefixes = [...new Set(layers.map(({ name }) => name))];
  return { tokens, reserve, groups: layers.flatMap(({ groups }) => groups), prefixes };
}
