import { fold, groupBy, words } from '../data.ts';
import { linkFigmaCollections, withFigmaModes } from './forms/figma-export.ts';
import type { Axis, Layer, RawToken, Source } from './source.ts';
import { inMode } from './token.ts';

/** A file or set named "dark" that redefines other tokens is a mode, not the last word on them. */
function withDarkMode(source: Source): Source {
  const isDark = ({ name, when, order }: Layer): boolean =>
    !when && order !== 'stated' && words(name).includes('dark');
  const paths = new Set(
    source.layers.flatMap((layer) => (isDark(layer) ? [] : layer.tokens.map(({ path }) => path))),
  );
  const dark = source.layers.filter(
    (layer) => isDark(layer) && layer.tokens.some(({ path }) => paths.has(path)),
  );
  if (dark.length === 0) return source;
  const moved = new Set(dark);
  const name = source.axes.some((axis) => axis.name === 'mode') ? 'appearance' : 'mode';
  return {
    ...source,
    layers: [
      ...source.layers.filter((layer) => !moved.has(layer)),
      ...dark.map((layer): Layer => ({
        ...layer,
        isActive: undefined,
        when: { axis: name, option: 'dark' },
      })),
    ],
    axes: [...source.axes, { name, options: ['light', 'dark'], default: 'light', loose: true }],
  };
}

/** One plugin writes `theme.dark.text` but aliases it as `{theme.text}`, so the short name is a token too. */
function withShortNames(layer: Layer): Layer {
  const inPath = layer.tokens.filter(
    ({ keys, pathMode }) => keys.length > 2 && pathMode && fold(keys[1] ?? '') === fold(pathMode),
  );
  if (inPath.length === 0) return layer;
  const taken = new Set(layer.tokens.map(({ path }) => path));
  const short = [...groupBy(inPath, ({ keys }) => keys.toSpliced(1, 1).join('.'))].flatMap(
    ([path, group]): RawToken[] => {
      const [first] = group;
      if (!first || taken.has(path)) return [];
      const values = new Map(group.map((token) => [token.pathMode ?? '', `{${token.path}}`]));
      const modes = { axis: first.keys[0] ?? 'mode', values };
      return [
        { keys: first.keys.toSpliced(1, 1), path, document: first.document, value: `{${first.path}}`, modes },
      ];
    },
  );
  return { ...layer, tokens: [...layer.tokens, ...short] };
}

/** The axes of modes that tokens carry themselves. Their default is the mode that repeats the plain value. */
function tokenAxes({ layers, axes }: Source): Axis[] {
  const tokens = [...new Set(layers.map((layer) => layer.tokens))].flatMap((all) =>
    all.filter(({ modes }) => modes),
  );
  const declared = new Set(axes.map(({ name }) => name));
  return [...groupBy(tokens, ({ modes }) => modes?.axis ?? '')].map(([name, group]) => {
    const options = [...new Set(group.flatMap(({ modes }) => [...(modes?.values.keys() ?? [])]))];
    if (declared.has(name)) return { name, options, default: '', loose: true };
    const differing = new Set(
      group.flatMap((token) => {
        const textOf = ({ value, modifiers }: RawToken): string => JSON.stringify([value, modifiers]);
        const plain = textOf(token);
        return [...(token.modes?.values ?? [])]
          .filter(([, other]) => textOf(inMode(token, other)) !== plain)
          .map(([mode]) => mode);
      }),
    );
    const plain = options.find((option) => !differing.has(option));
    return {
      name,
      options: plain ? options : ['default', ...options],
      default: plain ?? 'default',
      loose: true,
    };
  });
}

/** Adds the modes that files have without declaring them. Sets chosen by name or by a theme are left alone. */
export function inferModes(source: Source, setsAreChosen: boolean): Source {
  linkFigmaCollections(source);
  const inferred = setsAreChosen ? source : withDarkMode(withFigmaModes(source));
  const complete = { ...inferred, layers: inferred.layers.map(withShortNames) };
  const axes = [...groupBy([...complete.axes, ...tokenAxes(complete)], ({ name }) => name).values()].flatMap(
    (same) =>
      same
        .slice(0, 1)
        .map((axis) => ({ ...axis, options: [...new Set(same.flatMap(({ options }) => options))] })),
  );
  return { ...complete, axes };
}
