import { basename, dirname } from 'node:path';
import { fold, groupBy } from '../../data.ts';
import type { Axis, Layer, RawToken, Source } from '../source.ts';

/** Figma writes one file per mode and does not name the collection: files with the same tokens are one. */
function collectionsIn({ layers }: Source): Layer[][] {
  const collections: Layer[][] = [];
  const owners = new Map<string, Layer[]>();
  for (const layer of layers.filter(({ figmaMode, when }) => figmaMode !== undefined && !when)) {
    const shared = [...groupBy(layer.tokens, ({ path }) => owners.get(path))].find(
      ([others, tokens]) =>
        tokens.length > layer.tokens.length * 0.8 &&
        others?.every(({ figmaMode }) => figmaMode !== layer.figmaMode),
    );
    const collection = shared?.[0] ?? [];
    if (collection.push(layer) === 1) collections.push(collection);
    for (const { path } of layer.tokens) owners.set(path, collection);
  }
  return collections;
}

function collectionName(layers: Layer[]): string {
  const { name = '', figmaMode = '' } = layers[0] ?? {};
  const folder = name.includes('/') ? basename(dirname(name)) : undefined;
  const isNamedForMode = fold(basename(name)) === fold(figmaMode);
  return (isNamedForMode && folder) || (layers.length > 1 ? 'mode' : basename(name));
}

/** Makes each collection of Figma's own export an axis, with its files as the options. */
export function withFigmaModes(source: Source): Source {
  const axes: Axis[] = [];
  for (const layers of collectionsIn(source)) {
    const options = layers.map(({ figmaMode = '' }) => figmaMode);
    const usual = options.find((option) => /^(light|default)/.test(fold(option))) ?? options[0] ?? '';
    let name = collectionName(layers);
    if (axes.some((axis) => axis.name === name)) name += axes.length + 1;
    axes.push({ name, options, default: usual, loose: true });
    for (const layer of layers) {
      layer.when = { axis: name, option: layer.figmaMode ?? '' };
      for (const token of layer.tokens) token.collection = name;
    }
  }
  return { ...source, axes: [...source.axes, ...axes] };
}

/** Two of these would match each other by path and value, and make a cycle. */
const isNamesakeAlias = ({ path, figmaTarget }: RawToken): boolean => figmaTarget?.path === path;

/**
 * Figma writes an alias into another collection as its value in one mode, and names the target beside it.
 * Where that collection was exported too this makes it an alias again, so that it follows the chosen mode.
 */
export function linkFigmaCollections(source: Source): void {
  const variables = collectionsIn(source).flatMap((layers, index) => {
    const collection = fold(collectionName(layers));
    return layers.flatMap(({ tokens }) =>
      tokens.map((token) => ({ token, collection, id: `${index}/${token.path}` })),
    );
  });
  const keyOf = (path: string, detail: unknown): string => JSON.stringify([path, detail]);
  const byCollection = groupBy(variables, ({ token, collection }) => keyOf(token.path, collection));
  const byValue = groupBy(
    variables.filter(({ token }) => !isNamesakeAlias(token)),
    ({ token }) => keyOf(token.path, token.value),
  );
  for (const { token, id } of variables) {
    token.id = id;
    if (!token.figmaTarget) continue;
    const { path, collection } = token.figmaTarget;
    // The path alone could be a namesake of a variable in a library that is not here.
    const target =
      byCollection.get(keyOf(path, fold(collection)))?.find((other) => other.id !== id) ??
      byValue.get(keyOf(path, token.value))?.find((other) => other.id !== id);
    if (target) token.value = { $variable: target.id, fallback: token.value };
  }
}
