import type { Palette, ResolvedAppearance } from '../../color/palette.ts';
import type { Appearances } from '../brand/appearances.ts';
import { convert, find, notFound } from '../brand/find.ts';
import type { Manifest } from '../css/manifest.ts';
import { asText, isData } from '../data.ts';
import { BadValue, quote, TokenError } from '../problems.ts';
import { colorToHex, isColor } from '../resolve/color.ts';
import type { Token } from '../resolve/resolve.ts';
import { checkCssValue, type LookConfig, type LookValue } from './settings.ts';

/** What a value in a config can refer to. */
export interface Brand {
  tokens: Appearances;
  palettes: ReadonlyMap<string, Palette>;
  /** The colour that `--accent-*` is taken to be. */
  accent: string;
}

type Kind = keyof LookConfig;

export interface Values {
  /** A config's value as CSS. A border comes back as the shadow that draws it. */
  css: (setting: string, kind: Kind, value: LookValue, appearance: ResolvedAppearance) => string;
  /** The colour that some CSS comes to, as hex, if the build can tell. */
  color: (css: string, appearance: ResolvedAppearance) => string | undefined;
}

export const isGradient = (css: string): boolean => /gradient\(/.test(css);
const isComputed = (css: string): boolean =>
  /^(var\(--|color-mix\(|currentcolor$)|^\w+\(.*\b(var\(|from )/i.test(css);
const LENGTH = /^(-?[\d.]+(px|r?em)|0)$/;

function shadowLayer(layer: unknown): string {
  if (!isData(layer)) return asText(layer) ?? '';
  const lengths = [layer.offsetX ?? layer.x, layer.offsetY ?? layer.y, layer.blur, layer.spread].map((each) =>
    String(Number(each ?? 0)) === 'NaN' ? asText(each) : `${Number(each ?? 0)}px`,
  );
  const inset = layer.inset === true || layer.type === 'innerShadow' ? ['inset'] : [];
  return [...inset, ...lengths, colorToHex(layer.color)].join(' ');
}

function tokenCss(kind: Kind, { type, value }: Token): string {
  if (kind === 'shadow') {
    if (type === 'shadow') return [value].flat().map(shadowLayer).join(', ');
    throw new BadValue(`its type is ${quote(type)}.`, 'Name a shadow token.');
  }
  if (kind === 'border' && type === 'border' && isData(value))
    return `${asText(value.width) ?? '1px'} ${colorToHex(value.color)}`;
  return colorToHex(value);
}

/** The first value of each variable of the theme and of the colours. */
function stockVariables({ chunks }: Manifest): Map<string, string> {
  const theme = chunks.filter(({ always, color, group }) => always || color || group).map(({ css }) => css);
  const found = [...theme.join('').matchAll(/(--[a-z][\w-]*):([^;}]+)/g)];
  return new Map(found.map(([, name = '', value = '']) => [name, value] as const).toReversed());
}

export function createValues(manifest: Manifest, { tokens, palettes, accent }: Brand): Values {
  const stock = stockVariables(manifest);

  function variable(given: string, appearance: ResolvedAppearance): string | undefined {
    const name = given.replace(/^--accent-/, `--${accent}-`);
    for (const [color, palette] of palettes) {
      const shade = Object.entries(palette[appearance]).find(([key]) => name === `--${color}-${key}`);
      if (shade) return shade[1];
    }
    const value = stock.get(name);
    const [, light = value, dark = value] =
      /^var\(--_light,(.*)\) var\(--_dark,(.*)\)$/.exec(value ?? '') ?? [];
    return { light, dark }[appearance];
  }

  function color(css: string, appearance: ResolvedAppearance): string | undefined {
    const [, name, fallback] = /^var\((--[^,)\s]+)(?:,(.*))?\)$/.exec(css.trim()) ?? [];
    if (!name) return isColor(css) ? colorToHex(css) : undefined;
    const value = variable(name, appearance) ?? fallback;
    return value === undefined ? undefined : color(value, appearance);
  }

  /** A token's value, or the variable for a name such as `--brand` or `red.9`, or else the text itself. */
  function lookUp(setting: string, kind: Kind, text: string, appearance: ResolvedAppearance): string {
    const set = (appearance === 'dark' && tokens.dark) || tokens.light;
    const found = find(set, text);
    if (found && 'token' in found) return convert(set, found.path, setting, (token) => tokenCss(kind, token));
    if (text.startsWith('--')) return `var(${text})`;
    const own = `--${text.replace(/^\{(.*)\}$/, '$1').replaceAll('.', '-')}`;
    if (text.includes('.') && variable(own, appearance) !== undefined) return `var(${own})`;
    if (/^\{.*\}$/.test(text)) throw notFound(set, setting, text, 'a plain value', "'#111111'");
    return text;
  }

  function css(setting: string, kind: Kind, value: LookValue, appearance: ResolvedAppearance): string {
    const given = (typeof value === 'string' ? value : (value[appearance] ?? value.light)).trim();
    const text = lookUp(setting, kind, given, appearance);
    checkCssValue(setting, text);
    if (kind === 'shadow') {
      if (
        text === 'none' ||
        isComputed(text) ||
        text.split(/[\s,]+/).filter((word) => LENGTH.test(word)).length > 1
      )
        return text;
      throw notFound(tokens.light, setting, given, 'a shadow', "'0 2px 8px #0003'");
    }
    if (kind !== 'color' && text === 'none')
      return kind === 'border' ? 'inset 0 0 0 0px transparent' : 'transparent';
    if (kind === 'background' && isGradient(text)) return text;

    const [, width = '1px', style, rest = text] =
      (kind === 'border' && /^([\d.]+(?:px|r?em)) +(?:(solid|dashed|dotted|double) +)?(.+)$/.exec(text)) ||
      [];
    if (style && style !== 'solid')
      throw new TokenError({ message: `${setting}: a border cannot be ${style}.`, remedy: 'Make it solid.' });
    const paint = rest === text ? text : lookUp(setting, 'color', rest, appearance);
    if (!isColor(paint) && !isComputed(paint))
      throw notFound(tokens.light, setting, given, 'a colour', "'#111111'");
    const written = isColor(paint) ? colorToHex(paint) : paint;
    return kind === 'border' ? `inset 0 0 0 ${width} ${written}` : written;
  }

  return { css, color };
}
