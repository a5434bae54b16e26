import { formatHex, formatHex8, parse } from 'culori';
import { fontVariable } from '../font-stack.ts';

/** What `$extensions["dozen-ui"]` may say on a token or on a group around it. */
export interface ValueOptions {
  /** Variables that multiply the value where it is used, such as `scaling`. */
  multiplyBy?: string[];
  /** A unit for a number, where DTCG has none that fits. */
  unit?: string;
  mix?: { with: string; amount: number };
}

/** The part of a token's path that names its variable, without the scope that it applies in. */
export function variablePath(path: readonly string[]): string[] {
  if (path[0] === 'light' || path[0] === 'dark') return path.slice(1);
  if (path[0] === 'setting') return path.slice(3);
  if (path[0] === 'palette') return [...path.slice(1, 2), ...path.slice(3)];
  return [...path];
}

type Fields = Record<string, unknown>;

function fields(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

function measure(value: unknown): string | undefined {
  const { value: amount, unit } = fields(value);
  return typeof amount === 'number' && typeof unit === 'string' ? `${amount}${unit}` : undefined;
}

function color(value: unknown): string | undefined {
  const { colorSpace, components, alpha = 1 } = fields(value);
  const text = Array.isArray(components)
    ? `color(${String(colorSpace)} ${components.join(' ')} / ${String(alpha)})`
    : value;
  const parsed = typeof text === 'string' ? parse(text) : undefined;
  return parsed && ((parsed.alpha ?? 1) < 1 ? formatHex8(parsed) : formatHex(parsed));
}

function shadowLayer(layer: unknown): string {
  const { inset, offsetX, offsetY, blur, spread, color: tint } = fields(layer);
  const lengths = [offsetX, offsetY, blur, spread].map((length) =>
    plain(length, 'dimension').replace(/^0px$/, '0'),
  );
  return `${inset ? 'inset ' : ''}${lengths.join(' ')} ${plain(tint, 'color')}`;
}

/** Anything but a plain name or a variable is quoted, with every character escaped that could end the string or the page's style element. */
function fontName(name: string): string {
  const variable = fontVariable(name);
  if (variable) return `var(${[variable.name, ...variable.fallback.map(fontName)].join(', ')})`;
  const isKeyword = /^(inherit|initial|unset|revert|revert-layer|default)$/i.test(name);
  if (/^-?[a-z][\w-]*$/i.test(name) && !isKeyword) return name;
  return `"${name.replace(/[^\p{L}\p{M}\p{N} ._-]/gu, (char) => `\\${char.codePointAt(0)?.toString(16)} `)}"`;
}

const scalar = (value: unknown): string | undefined =>
  typeof value === 'number' || typeof value === 'string' ? String(value) : undefined;

const WRITERS: Record<string, (value: unknown) => string | undefined> = {
  color,
  dimension: measure,
  duration: measure,
  number: (value) => (typeof value === 'number' ? String(value) : undefined),
  string: scalar,
  fontWeight: scalar,
  fontFamily: (value) => [value].flat().map(String).map(fontName).join(', '),
  cubicBezier: (value) =>
    Array.isArray(value) && value.length === 4 ? `cubic-bezier(${value.join(', ')})` : undefined,
  shadow: (value) => [value].flat().map(shadowLayer).join(', '),
};

function plain(value: unknown, type: string | undefined): string {
  // An alias stays a variable, so that it follows the nearest Theme instead of the build's.
  const alias = typeof value === 'string' ? /^\{(.+)\}$/.exec(value)?.[1] : undefined;
  if (alias) return `var(--${variablePath(alias.split('.')).join('-')})`;
  const css = type && WRITERS[type]?.(value);
  if (!css) throw new Error(`${JSON.stringify(value)} is not a valid ${type ?? 'value without a $type'}`);
  return css;
}

/** Writes a DTCG value as CSS. Throws when the value does not fit its type. */
export function cssValue(
  value: unknown,
  type: string | undefined,
  { multiplyBy, unit = '', mix }: ValueOptions,
): string {
  const css = plain(value, type) + unit;
  if (mix) return `color-mix(in oklab, ${css}, ${plain(mix.with, 'color')} ${mix.amount * 100}%)`;
  return multiplyBy ? `calc(${[css, ...multiplyBy.map((name) => `var(--${name})`)].join(' * ')})` : css;
}
