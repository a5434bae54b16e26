import {
  clampChroma,
  formatHex,
  modeLrgb,
  modeOklch,
  modeP3,
  modeRgb,
  parse,
  useMode as register,
  wcagLuminance,
  type Color,
  type P3,
  type Rgb,
} from 'culori/fn';

// culori/fn lets a bundler drop the colour spaces that are not registered.
register(modeLrgb);
export const toRgb: (color: Color) => Rgb = register(modeRgb);
const toP3 = register(modeP3);
const toOklch = register(modeOklch);

/** Reads a hex, `rgb()`, `oklch()` or Display-P3 colour. */
export function readColor(text: string): Color {
  const color = parse(text);
  if (!color) throw new Error(`"${text}" is not a colour. Write it as hex, such as #3e63dd.`);
  return color;
}

/** Paints a colour over an opaque one, as a browser does. */
export function paint(top: Color, bottom: Color, alpha: number = top.alpha ?? 1): Color {
  const convert: (color: Color) => Rgb | P3 = top.mode === 'p3' ? toP3 : toRgb;
  const [a, b] = [convert(top), convert(bottom)];
  const blend = (channel: 'r' | 'g' | 'b'): number => a[channel] * alpha + b[channel] * (1 - alpha);
  return { mode: a.mode, r: blend('r'), g: blend('g'), b: blend('b') };
}

export function luminance(color: Color): number {
  return wcagLuminance(color);
}

/** The WCAG 2 contrast ratio of two luminances. */
export function ratio(a: number, b: number): number {
  return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);
}

/** The WCAG 2 contrast ratio of two opaque CSS colours. */
export function contrast(a: string, b: string): number {
  return ratio(luminance(readColor(a)), luminance(readColor(b)));
}

/** An OKLCH colour. A gray has hue 0. */
export interface Lch {
  l: number;
  c: number;
  h: number;
}

export function toLch(color: string): Lch {
  const { l, c, h = 0 } = toOklch(readColor(color));
  return { l, c, h };
}

/** As hex, giving up only the chroma that sRGB cannot show. */
export function fromLch({ l, c, h }: Lch): string {
  return formatHex(clampChroma({ mode: 'oklch', l: Math.min(1, Math.max(0, l)), c, h }, 'oklch'));
}

/** OKLCH lightness, from 0 to 1. */
export function lightness(color: string): number {
  return toLch(color).l;
}

/** The same hue at another lightness. */
export function withLightness(color: string, l: number): string {
  return fromLch({ ...toLch(color), l });
}

/**
 * Moves a colour toward black (0) or white (1) just until its luminance passes. The search tests
 * the rounded hex value, so rounding cannot undo a pass.
 */
export function nudge(color: string, toward: 0 | 1, passes: (luminance: number) => boolean): string {
  if (passes(luminance(readColor(color)))) return color;
  let failing = lightness(color);
  let passing: number = toward;
  let best = toward ? '#ffffff' : '#000000';
  for (let round = 0; round < 10; round++) {
    const middle = (failing + passing) / 2;
    const candidate = withLightness(color, middle);
    if (passes(luminance(readColor(candidate)))) [passing, best] = [middle, candidate];
    else failing = middle;
  }
  return best;
}
