import { asText, type Data, dig, fold, groupBy, isData, isList, members } from '../../data.ts';
import { isMetadata, unreadProblem } from '../metadata.ts';
import { holdsTokens, isToken } from '../shapes.ts';
import type { Axis, Content, Document, Layer, Reading, Source, StudioTheme } from '../source.ts';
import { readTree } from '../tree.ts';

/** The names in one of the lists in which Penpot saves what was switched on. */
function active(metadata: unknown, key: 'activeSets' | 'activeThemes'): Set<string> {
  const names = dig(metadata, key);
  return new Set(isList(names) ? names.flatMap((name) => (typeof name === 'string' ? fold(name) : [])) : []);
}

/** Reads `$themes`. Each group of themes is one axis. */
export function readThemes(data: unknown, metadata: unknown, file: string): Pick<Source, 'axes' | 'themes'> {
  const themes = members(data).map((theme): StudioTheme => {
    const sets: StudioTheme['sets'] = new Map();
    for (const [name, status] of Object.entries(
      isData(theme.selectedTokenSets) ? theme.selectedTokenSets : {},
    )) {
      if (status === 'source' || status === 'enabled') sets.set(name, status);
    }
    return { file, axis: asText(theme.group) || 'theme', name: asText(theme.name) ?? '', sets };
  });
  const activeThemes = active(metadata, 'activeThemes');
  const activeSets = active(metadata, 'activeSets');
  const isActive = ({ axis, name, sets }: StudioTheme): boolean =>
    activeThemes.size > 0
      ? [`${axis}/${name}`, `/${name}`, name].some((id) => activeThemes.has(fold(id)))
      : sets.size > 0 && [...sets.keys()].every((set) => activeSets.has(fold(set)));
  const axes = [...groupBy(themes, ({ axis }) => axis)].map(([name, group]): Axis => {
    const options = group.map((theme) => theme.name);
    const light = options.find((option) => fold(option) === 'light');
    return {
      name,
      options,
      default: group.find(isActive)?.name ?? light ?? options[0] ?? '',
      loose: name === 'theme',
    };
  });
  return { axes, themes };
}

/** Sorts sets by `$metadata`, which may be stale: sets that it does not list go last, as they were. */
export function inSetOrder(layers: Layer[], metadata: unknown): Layer[] {
  const listed = dig(metadata, 'tokenSetOrder');
  const order = isList(listed) ? listed : [];
  const ranks = new Map(order.map((name, rank) => [fold(asText(name) ?? JSON.stringify(name)), rank]));
  const rankOf = ({ name }: Layer): number =>
    ranks.get(fold(name)) ?? ranks.get(fold(name.split('/').at(-1) ?? '')) ?? order.length;
  const activeSets = active(metadata, 'activeSets');
  const hasActive = layers.some(({ name }) => activeSets.has(fold(name)));
  return layers
    .map((layer): Layer => {
      const isActive = hasActive ? activeSets.has(fold(layer.name)) : undefined;
      const implied = rankOf(layer) < order.length ? 'implied' : layer.order;
      return { ...layer, isActive, order: isActive ? 'stated' : implied };
    })
    .sort((a, b) => rankOf(a) - rankOf(b));
}

/** How many more aliases find their target without the top-level key than with it. */
function votesForSets({ tokens }: Content): number {
  const whole = new Set(tokens.map(({ path }) => path));
  const short = new Set(tokens.map(({ keys }) => keys.slice(1).join('.')));
  let votes = 0;
  for (const { value } of tokens) {
    const text = typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
    for (const [, alias = ''] of text.matchAll(/\{([^{}"]+)\}/g)) {
      votes += Number(short.has(alias)) - Number(whole.has(alias));
    }
  }
  return votes;
}

function hasSets(data: Data, names: string[], whole: Content, asked: readonly string[]): boolean {
  if (names.length === 0 || names.some((name) => isToken(data[name]))) return false;
  const folded = new Set(names.map(fold));
  if (asked.length > 0 && asked.every((name) => folded.has(fold(name)))) return true;
  // $themes and $metadata can be missing or stale, so the aliases have the first word.
  const votes = votesForSets(whole);
  if (votes !== 0) return votes > 0;
  if (isList(data.$themes) || isList(dig(data, '$metadata', 'tokenSetOrder'))) return true;
  // "global" is the set that every Tokens Studio file starts with, but in DTCG it is a common group too.
  return (
    names.includes('global') &&
    whole.tokens.every(({ type, keys }) => type ?? keys.length === 1) &&
    !JSON.stringify(data).includes('"$value"')
  );
}

/** Reads a Tokens Studio file whose top-level keys are sets. `whole` is the file read as plain groups. */
export function readStudioFile(document: Document, whole: Content, reading: Reading): Source | undefined {
  const { data, file } = document;
  if (!isData(data)) return undefined;
  const names = Object.keys(data).filter((key) => !key.startsWith('$') && typeof data[key] === 'object');
  if (!holdsTokens(data) || !hasSets(data, names, whole, reading.sets)) return undefined;
  const layers = names.map((name): Layer => ({
    name,
    file,
    order: 'implied',
    ...readTree(data[name], document),
  }));
  const outside = Object.keys(data).filter(
    (key) =>
      !isMetadata(key) &&
      typeof data[key] !== 'boolean' &&
      (key.startsWith('$') || typeof data[key] !== 'object'),
  );
  if (outside.length > 0) reading.warn(unreadProblem(file, outside));
  return { layers: inSetOrder(layers, data.$metadata), ...readThemes(data.$themes, data.$metadata, file) };
}
