import { formatHex, formatHex8, interpolateWithPremultipliedAlpha } from 'culori';
import { stockBackdrops } from '../../color/backdrops.ts';
import { contrast, paint, readColor } from '../../color/math.ts';
import { TEXT_CONTRAST } from '../../color/pairs.ts';
import type { ResolvedAppearance } from '../../color/palette.ts';
import { textOn } from '../../color/roles.ts';
import { isData } from '../data.ts';
import { quote, TokenError } from '../problems.ts';
import { isColor } from '../resolve/color.ts';
import { isGradient, type Values } from './look-values.ts';
import { isLookValue, LOOK_KEYS, type LookConfig, unknown, type VariantConfig } from './settings.ts';

/** CSS values in one state and appearance. */
export type Look = Partial<Record<keyof LookConfig, string>>;

export const STATES = ['rest', 'hover', 'pressed'] as const;
export type State = (typeof STATES)[number];

export interface Looks extends Record<State, Look> {
  /** The lowest contrast of the text in each state. It is missing where only a browser can tell. */
  ratios: Partial<Record<State, number>>;
}

/** How much black or white a derived state mixes into the fill. */
const SHARE = { hover: 0.08, pressed: 0.16 };
const VISIBLE_RATIO = 1.04;

function checkKeys(setting: string, given: unknown, keys: readonly string[]): void {
  if (!isData(given))
    throw new TokenError({
      message: `${setting} cannot be ${quote(given)}.`,
      remedy: 'Write it like { "background": "#111111" }.',
    });
  const stranger = Object.keys(given).find((key) => !keys.includes(key));
  if (stranger !== undefined) throw unknown(setting, 'setting', stranger, keys);
}

export function checkVariant(setting: string, config: VariantConfig): void {
  checkKeys(setting, config, ['extends', ...LOOK_KEYS, 'hover', 'pressed']);
}

function readLook(setting: string, given: LookConfig, values: Values, appearance: ResolvedAppearance): Look {
  const entries = LOOK_KEYS.flatMap((key) => {
    const value = given[key];
    if (value === undefined) return [];
    if (isLookValue(value)) return [[key, values.css(`${setting}.${key}`, key, value, appearance)]];
    throw new TokenError({
      message: `${setting}.${key} cannot be ${quote(value)}.`,
      remedy: 'Give a string, or { "light": …, "dark": … }.',
    });
  });
  return Object.fromEntries(entries) as Look;
}

const mix = (hex: string, toward: string, share: number): string =>
  formatHex8(interpolateWithPremultipliedAlpha([hex, toward])(share)).replace(/(?<=#.{6})ff$/, '');

/** The fill and text of a built-in variant, near enough to check a look that gives only one of the two. */
function inherited(base: string): Required<Pick<Look, 'background' | 'color'>> {
  if (base === 'solid') return { background: 'var(--accent-solid)', color: 'var(--accent-on-solid)' };
  return { background: base === 'soft' ? 'var(--accent-a3)' : 'transparent', color: 'var(--accent-text)' };
}

/** A variant in one appearance, with the text and the states that it leaves out derived from its fill. */
export function readLooks(
  setting: string,
  config: VariantConfig,
  base: string,
  values: Values,
  appearance: ResolvedAppearance,
): Looks {
  const backdrops = stockBackdrops(appearance);
  const over = (top: string, bottom: string): string => formatHex(paint(readColor(top), readColor(bottom)));
  const onPage = (hex: string): string => over(hex, backdrops[0] ?? '#fff');

  /** The colours in a fill: itself, or a gradient's stops. */
  function colorsOf(css: string): string[] {
    const parts = isGradient(css)
      ? (css.match(/#\w+|\b(?!gradient)[a-z]+\([^()]*\)|\b[a-z]+\b(?![(-])/gi) ?? [])
      : [css];
    return parts.flatMap((part) => values.color(part, appearance) ?? []);
  }
  function lowest(text: string | undefined, fills: readonly string[]): number | undefined {
    if (!text || fills.length === 0) return undefined;
    const behind = fills.flatMap((fill) => backdrops.map((backdrop) => over(fill, backdrop)));
    return Math.min(...behind.map((each) => contrast(over(text, each), each)));
  }

  const rest = readLook(setting, config, values, appearance);
  const fill = rest.background ?? inherited(base).background;
  const fills = colorsOf(fill);
  const usualText = values.color(inherited(base).color, appearance);
  // An opaque fill brings its own text, as the extended variant's changes with the `color` prop.
  if (
    rest.background &&
    fills[0] &&
    (fills[0].length === 7 || (lowest(usualText, fills) ?? 0) < TEXT_CONTRAST)
  )
    rest.color ??= textOn(onPage(fills[0]));
  const text = rest.color ? values.color(rest.color, appearance) : usualText;

  const mixed = (toward: string, share: number): string[] => fills.map((each) => mix(each, toward, share));
  const isVisible = (toward: string): boolean =>
    fills.every((each) => contrast(onPage(each), onPage(mix(each, toward, SHARE.hover))) >= VISIBLE_RATIO);
  const isReadable = (toward: string): boolean =>
    (lowest(text, mixed(toward, SHARE.pressed)) ?? Infinity) >= TEXT_CONTRAST;
  const ways = ['black', 'white'];
  const toward =
    ways.find((way) => isVisible(way) && isReadable(way)) ??
    ways.find(isReadable) ??
    ways.find(isVisible) ??
    'black';

  function derived(share: number): string {
    if (isColor(fill)) return mix(fill, toward, share);
    const veil = mix('transparent', toward, share);
    return isGradient(fill)
      ? `linear-gradient(${veil},${veil}),${fill}`
      : `color-mix(in srgb,${fill},${toward} ${share * 100}%)`;
  }

  const looks: Looks = { rest, hover: {}, pressed: {}, ratios: { rest: lowest(text, fills) } };
  for (const state of ['hover', 'pressed'] as const) {
    const given = config[state] ?? {};
    const own = isLookValue(given) ? { background: given } : given;
    checkKeys(`${setting}.${state}`, own, LOOK_KEYS);
    const look = readLook(`${setting}.${state}`, own, values, appearance);
    const stateFills = look.background
      ? colorsOf(look.background)
      : rest.background
        ? mixed(toward, SHARE[state])
        : fills;
    const stateText = look.color ? values.color(look.color, appearance) : text;
    looks[state] = { ...rest, ...(rest.background && { background: derived(SHARE[state]) }), ...look };
    looks.ratios[state] = lowest(stateText, stateFills);
  }
  return looks;
}
