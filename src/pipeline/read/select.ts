import { fold, groupBy } from '../data.ts';
import { list, quote, TokenError } from '../problems.ts';
import type { Axis, Layer, Reading, Source } from './source.ts';

/** For each axis, the options asked for, the latest first. An axis that nobody asked about is absent. */
export type Choices = Map<string, string[]>;

function describeAxes(axes: Axis[]): string {
  const open = axes.filter(({ options }) => options.length > 1);
  if (open.length === 0) return 'These files have no modes to choose from: leave it out.';
  return `Choose from ${list(open.map(({ name, options }) => `${name}=${list(options).replaceAll(', ', '|')}`))}.`;
}

/** Matches requests such as `theme=dark`, or just `dark`, to axes. */
export function chooseModes(axes: Axis[], requests: readonly string[]): Choices {
  const choices: Choices = new Map();
  for (const request of requests) {
    const split = request.indexOf('=');
    const name = split < 0 ? undefined : fold(request.slice(0, split));
    const value = request.slice(split + 1);
    const named = axes.filter((axis) => fold(axis.name) === name);
    const candidates = named.length > 0 ? named : axes.filter(({ loose }) => loose || name === undefined);
    let isMatched = false;
    for (const { name: axis, options } of candidates) {
      const option = options.includes(value) ? value : options.find((other) => fold(other) === fold(value));
      if (option === undefined) continue;
      choices.set(axis, [option, ...(choices.get(axis) ?? [])]);
      isMatched = true;
    }
    if (!isMatched)
      throw new TokenError({ message: `There is no mode ${quote(request)}.`, remedy: describeAxes(axes) });
  }
  return choices;
}

export function chosenOption(axis: Axis, choices: Choices): string {
  return choices.get(axis.name)?.[0] ?? axis.default;
}

/** Finds a set by its name, or by its file name alone where that is unique. */
function setFinder(layers: Layer[]): (name: string) => Layer[] {
  const lastPart = (name: string): string => fold(name.split('/').at(-1) ?? '');
  const byName = groupBy(layers, ({ name }) => fold(name));
  const byLastPart = groupBy(layers, ({ name }) => lastPart(name));
  return (name) => {
    const similar = byLastPart.get(lastPart(name)) ?? [];
    return byName.get(fold(name)) ?? (similar.length === 1 ? similar : []);
  };
}

/** Layers that were not chosen, which aliases may still point into. */
function inReserve(layers: Layer[]): Layer[] {
  return layers.map((layer) => ({ ...layer, isReserve: true }));
}

function warnLeftOut(layers: Layer[], why: string, reading: Reading): void {
  const filled = layers.filter(({ tokens }) => tokens.length > 0);
  if (filled.length === 0) return;
  reading.warn({
    file: filled[0]?.file,
    message: `These sets ${why}, and were left out: ${list(
      filled.map(({ name }) => name),
      6,
    )}.`,
    remedy: 'To read them, list the sets that you want with --sets.',
  });
}

/** Without themes every set counts, unless Penpot saved which ones are active. */
function activeLayers({ layers }: Source, reading: Reading): Layer[] {
  const inactive = layers.filter(({ isActive }) => isActive === false);
  warnLeftOut(inactive, 'are not active', reading);
  return [...layers.filter(({ isActive }) => isActive !== false), ...inReserve(inactive)];
}

/** As in Tokens Studio: source sets first, then enabled ones, each in the order of the sets. */
function themeLayers(source: Source, options: Map<string, string>, reading: Reading): Layer[] {
  const find = setFinder(source.layers);
  const statuses = new Map<Layer, string>();
  for (const theme of source.themes.filter(({ axis, name }) => options.get(axis) === name)) {
    for (const [name, status] of theme.sets) {
      const layers = find(name);
      for (const layer of layers) if (statuses.get(layer) !== 'enabled') statuses.set(layer, status);
      if (layers.length > 0) continue;
      const message = `The theme ${quote(theme.name)} uses the set ${quote(name)}, which is not there.`;
      reading.warn({ file: theme.file, message, remedy: 'Export the set too, or take it out of the theme.' });
    }
  }
  if (statuses.size === 0) return source.layers;
  const inAnyTheme = new Set(source.themes.flatMap(({ sets }) => [...sets.keys()].flatMap(find)));
  const loose = source.layers.filter((layer) => !inAnyTheme.has(layer) && !layer.isReserve);
  for (const layer of loose) if (layer.isActive) statuses.set(layer, 'enabled');
  const named = new Set(reading.sets.flatMap(find));
  warnLeftOut(
    loose.filter((layer) => !layer.isActive && !named.has(layer)),
    'are in no theme',
    reading,
  );
  const chosen = ['source', 'enabled'].flatMap((status) =>
    source.layers
      .filter((layer) => statuses.get(layer) === status)
      .map((layer): Layer => ({ ...layer, order: 'stated' })),
  );
  return [...chosen, ...inReserve(source.layers.filter((layer) => !statuses.has(layer)))];
}

/** The layers that the chosen sets and modes take, in the order in which they override each other. */
export function selectLayers(source: Source, choices: Choices, reading: Reading): Layer[] {
  const options = new Map(source.axes.map((axis) => [axis.name, chosenOption(axis, choices)]));
  const find = setFinder(source.layers);
  const named = reading.sets.flatMap((name) => {
    const layers = find(name);
    if (layers.length > 0) return layers.map((layer): Layer => ({ ...layer, order: 'stated' }));
    const remedy = `Choose from ${list([...new Set(source.layers.map((layer) => layer.name))].filter(Boolean), 40)}.`;
    throw new TokenError({ message: `There is no set ${quote(name)}.`, remedy });
  });

  const usesThemes = source.themes.some(({ axis }) => named.length === 0 || choices.has(axis));
  const base = usesThemes
    ? themeLayers(source, options, reading)
    : named.length > 0
      ? source.layers.filter(({ isReserve }) => isReserve)
      : activeLayers(source, reading);
  const layers = [...base, ...named].filter(({ when }) => !when || options.get(when.axis) === when.option);
  for (const { problem } of layers) if (problem) throw new TokenError(problem);
  return layers;
}
