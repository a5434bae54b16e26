import { converter } from 'culori';
import { APPEARANCES, type Palette, SHADE_KEYS, type Shades } from '../../color/palette.ts';
import { paletteRules, type VariableRule } from '../../color/rules.ts';
import { stock } from '../../theme/generated/stock.ts';
import { type Data, groupBy } from '../data.ts';
import { colorToHex } from '../resolve/color.ts';
import type { SystemToken } from '../system/style-dictionary.ts';
import type { Lengths } from './map-lengths.ts';

export interface ThemeValues {
  palettes: Map<string, Palette>;
  radius?: Lengths;
  space?: Lengths;
  /** Font stacks by role. */
  fonts: [string, string[]][];
}

const toRgb = converter('rgb');

function mapEntries<Value>(entries: Iterable<[string, Value]>, change: (value: Value) => unknown): Data {
  return Object.fromEntries([...entries].map(([key, value]) => [key, change(value)]));
}

function colorToken(css: string): Data {
  const hex = colorToHex(css);
  const { r = 0, g = 0, b = 0, alpha } = toRgb(hex) ?? {};
  const round = (fraction: number): number => Number(fraction.toFixed(4));
  const translucency = alpha === undefined ? {} : { alpha: round(alpha) };
  return {
    $value: { colorSpace: 'srgb', components: [r, g, b].map(round), ...translucency, hex: hex.slice(0, 7) },
  };
}

/** A theme as DTCG tokens, laid out like our own token files. */
export function themeTokens({ palettes, fonts, ...lengths }: ThemeValues): Data {
  const shades = (each: Shades): Data =>
    Object.fromEntries(SHADE_KEYS.map((key) => [key, colorToken(each[key])]));
  const tree: Data = {
    palette: {
      $type: 'color',
      ...mapEntries(palettes, ({ light, dark }) => ({ light: shades(light), dark: shades(dark) })),
    },
  };
  for (const group of ['radius', 'space'] as const) {
    const steps = lengths[group];
    if (!steps) continue;
    const $extensions = { 'dozen-ui': { multiplyBy: stock[group].multiplyBy } };
    tree[group] = {
      $type: 'dimension',
      $extensions,
      ...mapEntries(Object.entries(steps), ($value) => ({ $value })),
    };
  }
  for (const [role, $value] of fonts)
    tree[`${role === 'body' ? 'default' : role}-font-family`] = { $type: 'fontFamily', $value };
  return tree;
}

/** Where the stock stylesheet declares a variable, which is where it has to be declared again. */
function scopeOf({ path: [group] }: SystemToken): string {
  if (group === 'radius') return ':where([data-radius])';
  return group === 'space' || group === 'heading-font-family' ? ':where(.dozen)' : ':where(:root)';
}

/** The rules that declare a theme's variables. */
export function themeRules(tokens: readonly SystemToken[]): VariableRule[] {
  const isColor = ({ path }: SystemToken): boolean => path[0] === 'palette';
  const colors = [...groupBy(tokens.filter(isColor), ({ path }) => path[1] ?? '')].flatMap(([name, own]) => {
    const shades = (appearance: string): Data =>
      Object.fromEntries(
        own.filter(({ path }) => path[2] === appearance).map(({ path, css }) => [path[3] ?? '', css]),
      );
    return paletteRules(name, Object.fromEntries(APPEARANCES.map((each) => [each, shades(each)])) as Palette);
  });
  const others = [
    ...groupBy(
      tokens.filter((token) => !isColor(token)),
      scopeOf,
    ),
  ].map(([selector, own]) => ({
    selector,
    vars: Object.fromEntries(own.map(({ variable, css }) => [variable, css])),
  }));
  return [...colors, ...others];
}
