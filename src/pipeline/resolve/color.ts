import { type Color, converter, formatHex, formatHex8, interpolate } from 'culori';
import { toRgb } from '../../color/math.ts';
import { intoSrgb, isInSrgb, parseColor } from '../../color/parse.ts';
import { asText, type Data, isData, isList } from '../data.ts';
import { limits } from '../limits.ts';
import { BadValue, list, quote } from '../problems.ts';
import { asColorFunction, checkRange } from './color-text.ts';
import { calculate } from './maths.ts';

const functionSpaces = ['hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch'];
const rgbSpaces = ['srgb', 'srgb-linear', 'display-p3', 'a98-rgb', 'prophoto-rgb', 'rec2020'];
const spaces = [...rgbSpaces, ...functionSpaces, 'xyz-d65', 'xyz-d50'];

/** A channel from 0 to 1 overshoots through rounding or a wider gamut. Past this it runs to 255. */
const mostOvershoot = 1.5;

function invalid(
  value: unknown,
  remedy = 'Write it like "#ff5a1f" or in another CSS colour syntax.',
): BadValue {
  return new BadValue(`${quote(value)} is not a valid colour.`, remedy);
}

function toHex(color: Color): string {
  const hex = formatHex8({ ...intoSrgb(color), alpha: color.alpha });
  return hex.endsWith('ff') ? hex.slice(0, 7) : hex;
}

function amountOf(value: unknown): number {
  const [first, second] =
    typeof value === 'number' || typeof value === 'string' ? calculate(String(value)) : [];
  if (second || !first) return NaN;
  return first.unit === '%' ? first.amount / 100 : first.unit === '' ? first.amount : NaN;
}

function fraction(value: unknown): number {
  const amount = amountOf(value);
  if (amount >= 0 && amount <= 1) return amount;
  throw new BadValue(`${quote(value)} is not an amount from 0 to 1.`, 'Write it like 0.5 or "50%".');
}

function fromText(written: string): Color | undefined {
  if (written.length > limits.expression) return undefined;
  const text = asColorFunction(written.trim().toLowerCase().replace('<alpha-value>', '1'));
  // rgba({alias}, 0.5) and hsl(var(--alias)) have a whole colour in them once the alias is filled in.
  const [, inner, alpha] = /^(?:rgba?|hsla?|oklch)\(\s*(#\w+|[a-z]+)\s*(?:[,/](.+))?\)$/.exec(text) ?? [];
  const base = inner === undefined ? undefined : fromText(inner);
  if (base) return alpha === undefined ? base : { ...base, alpha: fraction(alpha) };
  const color = parseColor(text);
  if (color) checkRange(text, written);
  return color;
}

function isComponent(part: unknown): boolean {
  return Number.isFinite(part) || (typeof part === 'string' && /^(none|-?(\d+|\d*\.\d+))$/.test(part));
}

function fromComponents(value: Data): Color {
  const space = String(value.colorSpace).toLowerCase();
  const components = value.components ?? value.channels;
  const alpha = value.alpha == null ? undefined : fraction(value.alpha);
  const fallback = fromText(asText(value.hex) ?? '');
  const withAlpha = (color: Color): Color => ({ ...color, alpha: alpha ?? fallback?.alpha });
  if (fallback && (components === undefined || !spaces.includes(space))) return withAlpha(fallback);
  if (!spaces.includes(space)) throw invalid(value, `Give it a colorSpace out of ${list(spaces, 14)}.`);
  if (!isList(components) || components.length !== 3 || !components.every((part) => isComponent(part))) {
    throw invalid(value, 'Give it three components, each a number or "none".');
  }
  if (rgbSpaces.includes(space) && components.some((part) => Number(part) > mostOvershoot)) {
    throw invalid(value, `Components in ${space} run from 0 to 1, so divide them by 255.`);
  }
  const isPercent = (at: number): boolean => at > 0 && (space === 'hsl' || space === 'hwb');
  const parts = components
    .map((part, at) => `${(Number(part) || 0).toFixed(12)}${isPercent(at) ? '%' : ''}`)
    .join(' ');
  const text = functionSpaces.includes(space) ? `${space}(${parts})` : `color(${space} ${parts})`;
  checkRange(text, value);
  const color = parseColor(text);
  if (!color) throw invalid(value);
  // Outside sRGB, the designer's own fallback is better than any mapping of ours.
  return withAlpha(fallback && !isInSrgb(color) ? fallback : color);
}

/** Figma's channels run from 0 to 1; some plugins scale them to 255. */
function fromChannels(value: Data): Color {
  const channels = [value.r, value.g, value.b];
  if (!channels.every((part): part is number => typeof part === 'number' && part >= 0 && part <= 255))
    throw invalid(value);
  const [r = 0, g = 0, b = 0] = channels.map((part) =>
    Math.max(...channels) > mostOvershoot ? part / 255 : part,
  );
  return { mode: 'rgb', r, g, b, alpha: fraction(value.a ?? value.alpha ?? 1) };
}

/** Style Dictionary 3 takes these, with saturation and lightness as fractions or as percentages. */
export function isHsl(value: Data): boolean {
  return /^a?hls$/.test(Object.keys(value).sort().join(''));
}

function fromHsl(value: Data): Color {
  const { h, s, l, a = 1 } = value;
  if (!Number.isFinite(h)) throw invalid(value);
  const share = (part: unknown): number => fraction(typeof part === 'number' && part > 1 ? part / 100 : part);
  return { mode: 'hsl', h: Number(h), s: share(s), l: share(l), alpha: fraction(a) };
}

function readColor(value: unknown): Color {
  if (isData(value) && isHsl(value)) return fromHsl(value);
  if (isData(value)) return Object.hasOwn(value, 'r') ? fromChannels(value) : fromComponents(value);
  const color = typeof value === 'string' ? fromText(value) : undefined;
  if (color) return color;
  throw invalid(
    value,
    /var\(|color-mix\(|light-dark\(|\(from /.test(asText(value) ?? '')
      ? 'It needs a browser to work it out. Give its value, or an alias to a token.'
      : undefined,
  );
}

/** Any colour as `#rrggbb` or `#rrggbbaa`. Throws a BadValue for anything else. */
export function colorToHex(value: unknown): string {
  return toHex(readColor(value));
}

export function isColor(text: string): boolean {
  try {
    return fromText(text) !== undefined;
  } catch (error) {
    if (error instanceof BadValue) return false;
    throw error;
  }
}

/** Moves towards white or black by a share of the way that is left, as Tokens Studio does. */
function shade(color: Color, space: unknown, amount: number, isLighter: boolean): Color {
  const move = (channel: number, top = 1): number => channel + ((isLighter ? top : 0) - channel) * amount;
  if (space === 'lch') {
    const lch = converter('lch')(color);
    return { ...lch, l: move(lch.l, 100), c: lch.c * (1 - amount) };
  }
  if (space === 'hsl') {
    const hsl = converter('hsl')(color);
    return { ...hsl, l: move(hsl.l) };
  }
  const rgb = space === 'p3' ? converter('p3')(color) : toRgb(color);
  return { ...rgb, r: move(rgb.r), g: move(rgb.g), b: move(rgb.b) };
}

/** Applies a lighten, darken, mix or alpha modifier. */
export function modifyColor(hex: string, modifier: unknown, warn?: (fault: BadValue) => void): string {
  const { type, space, value: given, color: other } = isData(modifier) ? modifier : ({} as Data);
  // Tokens Studio, whose modifiers name a space, takes an amount out of range as the nearer end.
  const amount = amountOf(given);
  const isOver = space !== undefined && (amount > 1 || amount < 0);
  const value = isOver ? Number(amount > 1) : given;
  if (isOver)
    warn?.(
      new BadValue(
        `The modifier's amount ${quote(given)} was read as ${quote(value)}.`,
        'Give one from 0 to 1.',
      ),
    );
  const color = readColor(hex);
  if (type === 'alpha') return toHex({ ...readColor(formatHex(color)), alpha: fraction(value) });
  if (type === 'lighten' || type === 'darken')
    return toHex(shade(color, space, fraction(value), type === 'lighten'));
  if (type === 'mix') {
    const mode = space === 'lch' || space === 'hsl' || space === 'p3' ? space : 'rgb';
    return toHex(interpolate([color, readColor(other)], mode)(fraction(value)));
  }
  throw new BadValue(`The colour modifier ${quote(type)} is unknown.`, 'Use lighten, darken, mix or alpha.');
}
