import { isData, words } from '../data.ts';
import { isValueObject, looksLikeValue } from '../read/shapes.ts';
import { spaceOfChannels } from './color-text.ts';
import { isColor, isHsl } from './color.ts';

const synonyms = {
  color: 'color colors colour',
  dimension:
    'dimension size sizing space spacing radius borderradius borderwidth fontsize fontsizes letterspacing ' +
    'paragraphspacing paragraphindent measurement',
  number: 'number float opacity',
  lineHeight: 'lineheight lineheights',
  duration: 'duration time',
  fontFamily: 'fontfamily fontfamilies',
  fontWeight: 'fontweight fontweights',
  string: 'string text',
  boolean: 'boolean',
  shadow: 'shadow boxshadow customshadow',
  typography: 'typography customfontstyle',
  gradient: 'gradient customgradient',
};

const typeNames = new Map(
  Object.entries(synonyms).flatMap(([type, names]) => names.split(' ').map((name) => [name, type] as const)),
);

/** DTCG's name for a tool's type. Types that DTCG lacks keep their own name. */
export function standardType(type: string | undefined): string | undefined {
  const name = type
    ?.normalize('NFKC')
    .toLowerCase()
    .replace(/[\s._-]/g, '');
  if (!name || name === 'other' || name === 'undefined') return undefined;
  return typeNames.get(name) ?? type;
}

const colorWords =
  /\b(colou?rs?|rgb|primary|secondary|accent|brand|background|foreground|bg|fg|danger|destructive|success|warning)\b/;

function isFontFamily(name: string, text = ''): boolean {
  if (/\b(colou?r|(weight|size|feature|variation|smoothing)s?\b)/.test(name)) return false;
  if (/\bfonts?\b.*\b(family|families|sans|serif|mono)\b|\bfonts?$|^fonts\b/.test(name)) return true;
  // With a size in it, the text is the `font` shorthand.
  if (/\d(px|r?em|%)/.test(text)) return false;
  if (/,\s?(serif|sans-serif|monospace|system-ui|cursive)\b/.test(text)) return true;
  return /^font (?!style|stretch|variant|path|url|dir)/.test(name) && /^(["']|var\()/.test(text);
}

/** The type of a token that declares none, from its value and, where that is not enough, its name. */
function guessType(value: unknown, keys: readonly string[]): string {
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'number') return 'number';
  if (isData(value)) {
    if (isValueObject(value) || isHsl(value)) return 'color';
    if (typeof value.unit !== 'string') return 'composite';
    return /^m?s$/.test(value.unit) ? 'duration' : 'dimension';
  }
  const text = typeof value === 'string' ? value.trim() : undefined;
  if (text !== undefined) {
    if (/^(#\w*$|((rgb|hsl)a?|hwb|(ok)?l(ab|ch)|color)\([^()]*\)?$)/i.test(text)) return 'color';
    if (
      /^((rgb|hsl)a?|hwb|(ok)?l(ab|ch)|color-mix)\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)$/i.test(
        text.slice(0, 1000),
      )
    )
      return 'color';
    if (/^-?(\d+|\d*\.\d+)(px|r?em)$/.test(text)) return 'dimension';
    if (/^(\d+|\d*\.\d+)m?s$/.test(text)) return 'duration';
    if (/^-?(\d+|\d*\.\d+)$/.test(text) && !/^\d{6}$/.test(text)) return 'number';
  }
  const name = keys.flatMap(words).join(' ');
  if (isFontFamily(name, text)) return 'fontFamily';
  if (text === undefined) return 'composite';
  // "Black" is also a font weight, and six digits are a colour only where the name says so.
  if (/\b(weights?|name|description)\b/.test(name)) return 'string';
  if (/^[\da-f]+$/i.test(text) && !/\b(colou?rs?|primary|secondary|accent|brand)\b/.test(name))
    return 'string';
  // Three plain numbers could be anything, so the name has to say that they are a colour.
  const space = spaceOfChannels(text);
  if (space && (space === 'hsl' ? /\b(position|inset|radius|origin)\b/.test(name) : !colorWords.test(name)))
    return 'string';
  return isColor(text) ? 'color' : 'string';
}

/** A tool's own type, such as "paint", gives way when the value is plainly a colour or a length. */
export function settleType(declared: string | undefined, value: unknown, keys: readonly string[]): string {
  if (declared === undefined) return guessType(value, keys);
  if (Object.hasOwn(synonyms, declared) || !looksLikeValue(value)) return declared;
  const guess = guessType(value, keys);
  return guess === 'color' || guess === 'dimension' ? guess : declared;
}
