import type { Seeds } from '../../color/generate.ts';
import type { Fill } from '../../color/palette.ts';
import { grayColors, radiusValues } from '../../theme/generated/settings.ts';
import { stock } from '../../theme/generated/stock.ts';
import { isCustomized } from '../customize/settings.ts';
import { fold } from '../data.ts';
import { list, type Problem } from '../problems.ts';
import type { Library } from '../tokens.ts';
import { type Appearances, readAppearances } from './appearances.ts';
import { type ColorSource, fontRoles, type ThemeConfig } from './config.ts';
import { find, type Pick } from './find.ts';
import { mapColor } from './map-colors.ts';
import { mapFont } from './map-fonts.ts';
import { type Lengths, mapLengths } from './map-lengths.ts';
import { checkColorNames } from './names.ts';
import { isAlias, savedFill, savedProps, type ThemeProps } from './panel.ts';
import { proposeAccent } from './propose.ts';

/** A config with every reference in it looked up. */
export interface Mapping {
  tokens: Appearances;
  colors: Map<string, Seeds>;
  fill?: Fill;
  /** The user's own gray, or a built-in one's name. */
  gray?: Seeds | string;
  radius?: Lengths;
  space?: Lengths;
  fonts: [string, string[]][];
  props: ThemeProps;
  picks: Pick[];
  warnings: Problem[];
  notes: string[];
}

function modePicks({ light, darkOptions }: Appearances): Pick[] {
  const dark = [...(darkOptions?.modes ?? []), ...(darkOptions?.sets ?? [])];
  return [
    ...light.modes.map(({ name, chosen, options }) => ({
      setting: 'mode',
      value: `${name}=${chosen}`,
      source: `of ${list(options, 4)}`,
    })),
    ...(dark.length > 0
      ? [{ setting: 'dark values', value: dark.join(', '), source: darkOptions?.sets ? 'sets' : 'mode' }]
      : []),
  ];
}

/** Faults in tokens that the theme does not use, once each however many modes have them. */
function warningsIn({ light, dark }: Appearances): Problem[] {
  const all = [light, dark].flatMap((set) => (set ? [...set.broken.values(), ...set.warnings] : []));
  return [...new Map(all.map((problem) => [JSON.stringify(problem), problem])).values()];
}

export function mapTheme(library: Library, config: ThemeConfig): Mapping {
  const tokens = readAppearances(library, config);
  const { light } = tokens;
  const picks = modePicks(tokens);
  const notes = [...(light.notes ?? [])];
  function picked<Value>([value, lines]: [Value, Pick | Pick[]]): Value {
    picks.push(...[lines].flat());
    return value;
  }
  const color = (setting: string, source: ColorSource): Seeds =>
    picked(mapColor(setting, source, tokens, config.dark !== false));
  /** One of our own names, unless the user's tokens have that name too. */
  const stockName = (names: readonly string[], source: unknown): string | undefined =>
    names.find((name) => typeof source === 'string' && name === fold(source) && !find(light, source));

  const {
    accentColor: savedAccent,
    grayColor: savedGray,
    ...others
  } = savedProps(library.documents.values());
  const props: ThemeProps = others;
  const graySource = config.gray ?? (savedGray && isAlias(savedGray) ? savedGray : undefined);
  if (savedGray && savedGray !== 'auto' && !graySource) props.grayColor = savedGray;

  const sources = Object.entries(config.colors ?? {});
  const keepsStockAccent = savedAccent !== undefined && !isAlias(savedAccent) && !graySource;
  // A config may change only the components, and leave the colours as they are.
  const needsNoAccent = isCustomized(config) && !config.files?.length && !graySource;
  if (sources.length === 0 && !keepsStockAccent && !needsNoAccent) {
    const [accent, doubts] =
      savedAccent && isAlias(savedAccent) ? [savedAccent, []] : proposeAccent(light, config.files ?? []);
    sources.push(['brand', accent]);
    notes.push(...doubts);
  }
  checkColorNames(sources.map(([name]) => name));
  const colors = new Map(sources.map(([name, source]) => [name, color(name, source)]));
  const gray = graySource && (stockName(grayColors, graySource) ?? color('gray', graySource));

  const lengths = (setting: 'radius' | 'space'): Lengths | undefined => {
    const source = config[setting];
    return source === undefined
      ? undefined
      : picked(mapLengths(setting, source, light, stock[setting].steps));
  };
  const stockRadius = stockName(radiusValues, config.radius);
  if (stockRadius) props.radius = stockRadius;
  const accentColor = sources[0]?.[0] ?? savedAccent;
  return {
    tokens,
    colors,
    fill: config.fill ?? savedFill(library.documents.values()),
    gray,
    radius: stockRadius ? undefined : lengths('radius'),
    space: lengths('space'),
    fonts: fontRoles.flatMap((role): Mapping['fonts'] => {
      const reference = config.fonts?.[role];
      return reference ? [[role, picked(mapFont(role, reference, light))]] : [];
    }),
    props: { ...(accentColor && { accentColor }), ...props },
    picks,
    warnings: warningsIn(tokens),
    notes,
  };
}
