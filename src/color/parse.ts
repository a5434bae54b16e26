import {
  formatHex,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeOklab,
  modeProphoto,
  modeRec2020,
  modeXyz50,
  modeXyz65,
  toGamut,
  useMode as register,
  type Color,
  type Rgb,
} from 'culori/fn';
import { warn } from '../warn.ts';
import { readColor, toRgb } from './math.ts';

// With those in math.ts, these are all the colour spaces of CSS.
register(modeHsl);
register(modeHwb);
register(modeLab);
register(modeLch);
register(modeOklab);
register(modeA98);
register(modeProphoto);
register(modeRec2020);
register(modeXyz50);
register(modeXyz65);

const LONGEST = 200;

/** culori leaves out a channel written as "none", whatever its types say. */
function channelsOf(color: Color): number[] {
  const { r, g, b }: Partial<Rgb> = toRgb(color);
  return [r, g, b].map((channel) => channel ?? 0);
}

/** The colour that trimmed, lower-case text stands for, if any. */
export function parseColor(text: string): Color | undefined {
  // culori would take "bad" and "100" for hex.
  if (/^[\da-f]{3,4}$/.test(text)) return undefined;
  try {
    const color = readColor(text);
    return channelsOf(color).every(Number.isFinite) ? color : undefined;
  } catch {
    return undefined;
  }
}

/** The margin covers an sRGB colour written with few digits in another space. */
export function isInSrgb(color: Color): boolean {
  return channelsOf(color).every((channel) => channel > -0.002 && channel < 1.002);
}

/** Maps a colour into sRGB as CSS does, which leaves the channels of `rgb()` to be clipped. */
export function intoSrgb(color: Color): Rgb {
  return toRgb(color.mode === 'rgb' || isInSrgb(color) ? color : toGamut('rgb', 'oklch')(color));
}

/** Any absolute CSS colour as opaque `#rrggbb`, mapped into sRGB. Throws for anything else. */
export function toOpaqueHex(input: unknown): string {
  const text = typeof input === 'string' ? input.trim().toLowerCase() : '';
  const color = text.length > LONGEST ? undefined : parseColor(text);
  const shown =
    typeof input === 'string' ? `"${input.slice(0, LONGEST)}"` : `A value of type ${typeof input}`;
  if (/\b(var|calc|color-mix|light-dark)\(|\(\s*from\b|^currentcolor$/.test(text)) {
    throw new Error(`${shown} needs a browser to work it out. Give the colour itself, such as "#ff5a1f".`);
  }
  if (!color) {
    throw new Error(`${shown} is not a CSS colour. Write it like "#ff5a1f" or "oklch(0.68 0.21 38)".`);
  }
  if (color.alpha === 0)
    throw new Error(`${shown} is transparent. Give an opaque colour, such as "#ff5a1f".`);
  const hex = formatHex(intoSrgb(color));
  if (process.env.NODE_ENV !== 'production' && (color.alpha ?? 1) < 1) {
    warn(`${shown} is translucent, so the scale is made from ${hex}. Give an opaque colour.`);
  }
  return hex;
}
