import { asText, isData, isList } from '../data.ts';
import { BadValue, quote } from '../problems.ts';
import { isValueObject } from '../read/shapes.ts';
import { cssUnit } from '../read/token.ts';
import { colorToHex, modifyColor } from './color.ts';
import { standardType } from './kinds.ts';
import { calculate, type Quantity, tidy } from './maths.ts';

/** A resolved value: text, a number or a flag, or lists and objects of them. */
export type TokenValue = string | number | boolean | null | TokenValue[] | { [key: string]: TokenValue };

export interface Typed {
  type: string;
  value: TokenValue;
}

const lengthUnit =
  /^(px|%|r?(em|ex|ch|lh|cap|ic)|[sld]?v(w|h|i|b|min|max)|cq(w|h|i|b|min|max)|cm|mm|in|pt|pc|q|fr|dp|sp)$/;
const cssKeyword =
  /^(inherit|initial|unset|revert|current|currentcolor|none|auto|normal|(min|max|fit)-content)$/i;
const cssFunction = /^(calc|clamp|var|env)\(|^(min|max)\(.*(%|v[wh]|var\()/i;

const weightNames = [
  'thin hairline',
  'extralight ultralight',
  'light',
  'normal regular book roman',
  'medium',
  'semibold demibold',
  'bold',
  'extrabold ultrabold',
  'black heavy',
];
const weights = new Map([
  ...weightNames.flatMap((names, at) => names.split(' ').map((name) => [name, (at + 1) * 100] as const)),
  ['extrablack', 950],
  ['ultrablack', 950],
]);

const memberTypes = new Map([
  ...['offsetX', 'offsetY', 'x', 'y', 'blur', 'spread', 'radius', 'width'].map(
    (key) => [key, 'dimension'] as const,
  ),
  ['delay', 'duration'],
  ['fill', 'color'],
]);

function quantities(value: unknown): Quantity[] {
  if (typeof value === 'number' && Number.isFinite(value)) return [{ amount: value, unit: '' }];
  if (typeof value === 'string') return calculate(value);
  if (isData(value) && (typeof value.value === 'number' || typeof value.value === 'string')) {
    return calculate(`${value.value}${cssUnit(asText(value.unit) ?? '')}`);
  }
  throw new BadValue(`${quote(value)} is not a number or a length.`, 'Write a value like 8 or "0.5rem".');
}

function withUnit(value: unknown, allowed: RegExp, implied: string): string {
  const parts = quantities(value).map(({ amount, unit }) => {
    if (!unit || allowed.test(unit)) return `${tidy(amount)}${unit || implied}`;
    throw new BadValue(
      `${quote(value)} has the wrong unit, ${quote(unit)}.`,
      `Use a unit such as ${implied}.`,
    );
  });
  return parts.join(' ');
}

/** A length as CSS. One without a unit is in px. */
export function toLength(value: unknown): string {
  if (typeof value === 'string' && (cssKeyword.test(value.trim()) || cssFunction.test(value.trim())))
    return value.trim();
  return withUnit(value, lengthUnit, 'px');
}

function toNumber(value: unknown, type: string): Typed {
  if (typeof value === 'string' && (cssKeyword.test(value.trim()) || cssFunction.test(value.trim()))) {
    return { type: 'string', value: value.trim() };
  }
  const [first, second] = quantities(value);
  if (!first || second) throw new BadValue(`${quote(value)} is not one number.`, 'Write a value like 1.5.');
  if (first.unit === '%') return { type: 'number', value: tidy(first.amount / 100) };
  if (/^m?s$/.test(first.unit)) return normalize(value, 'duration');
  if (first.unit === 'deg') return { type: 'number', value: tidy(first.amount) };
  // Design tools write a line height of 24px as 24, and no text has lines five times its size.
  if (first.unit || (type === 'lineHeight' && first.amount > 5))
    return { type: 'dimension', value: toLength(value) };
  return { type: 'number', value: tidy(first.amount) };
}

function toFontFamily(value: unknown): TokenValue {
  if (typeof value === 'string' && value.trim()) return value.trim();
  // A stack may hold an alias to another stack.
  const names = isList(value) ? value.flat() : [];
  if (names.length > 0 && names.every((name) => typeof name === 'string')) return names;
  throw new BadValue(`${quote(value)} is not a font family.`, 'Give a name or a list of names.');
}

function toFontWeight(value: unknown): TokenValue {
  const weight =
    typeof value === 'string'
      ? (weights.get(value.toLowerCase().replace(/[\s_-]/g, '')) ?? Number(value))
      : value;
  if (typeof weight === 'number' && weight >= 1 && weight <= 1000) return weight;
  // Figma's style names, such as "Bold Italic", say more than a weight.
  if (typeof value === 'string' && /\p{L}/u.test(value)) return value;
  throw new BadValue(
    `${quote(value)} is not a font weight.`,
    'Give a number from 1 to 1000 or a name such as "bold".',
  );
}

function toColor(value: unknown): Typed {
  if (typeof value === 'string' && cssKeyword.test(value.trim()))
    return { type: 'string', value: value.trim() };
  if (typeof value === 'string' && /^[a-z-]+-gradient\(/i.test(value)) return { type: 'gradient', value };
  return { type: 'color', value: colorToHex(value) };
}

const scalarTypes = new Set([
  'color',
  'dimension',
  'duration',
  'fontFamily',
  'fontWeight',
  'lineHeight',
  'number',
]);
export const standardComposites: Set<string> = new Set([
  'shadow',
  'typography',
  'border',
  'transition',
  'gradient',
  'strokeStyle',
]);

/** The type that a member's name implies in one of DTCG's composites. */
export function memberType(key: string): string | undefined {
  return memberTypes.get(key) ?? standardType(key);
}

/** DTCG clamps the position of a gradient's stop. */
function withinGradient(stop: TokenValue): TokenValue {
  if (!isData(stop) || typeof stop.position !== 'number') return stop;
  return { ...stop, position: Math.min(1, Math.max(0, stop.position)) };
}

/** Tidies the members of a composite. Only DTCG's composites have members whose names imply a type. */
function toComposite(value: unknown, isStandard: boolean): TokenValue {
  if (isList(value)) return value.map((item) => toComposite(item, isStandard));
  if (!isData(value)) {
    if (typeof value === 'number' && !Number.isFinite(value)) return toNumber(value, 'number').value;
    return (value ?? null) as TokenValue;
  }
  if (isValueObject(value)) return colorToHex(value);
  if (Object.keys(value).length === 2 && typeof value.value === 'number' && typeof value.unit === 'string') {
    return /^m?s$/.test(value.unit) ? `${value.value}${value.unit}` : toLength(value);
  }
  const entries = Object.entries(value).map(([key, member]): [string, TokenValue] => {
    const type = isStandard || key === 'color' ? memberType(key) : undefined;
    const isScalar = type !== undefined && scalarTypes.has(type) && member !== '' && member !== null;
    const isGroup = isData(member) && !isValueObject(member) && !Object.hasOwn(member, 'value');
    return [key, isScalar && !isGroup ? normalize(member, type).value : toComposite(member, isStandard)];
  });
  const members = Object.fromEntries(entries);
  // Primer writes a shadow's alpha beside its colour.
  const { alpha, ...rest } = members;
  if (typeof alpha !== 'number' || typeof rest.color !== 'string') return members;
  return { ...rest, color: modifyColor(rest.color, { type: 'alpha', value: alpha }) };
}

/** Checks a value against its type and writes it in one spelling. Throws a BadValue if it does not fit. */
export function normalize(value: unknown, type: string): Typed {
  if (value === undefined || value === null)
    throw new BadValue('It has no value.', 'Give it a $value or remove it.');
  switch (type) {
    case 'color':
      return toColor(value);
    case 'dimension':
      // Figma plugins give per-side paddings and per-corner radii the type of a single one.
      if (isData(value) && !Object.hasOwn(value, 'value') && !isValueObject(value)) break;
      return { type, value: toLength(value) };
    case 'duration':
      return { type, value: withUnit(value, /^m?s$/, 'ms') };
    case 'number':
    case 'lineHeight':
      return toNumber(value, type);
    case 'fontFamily':
      return { type, value: toFontFamily(value) };
    case 'fontWeight':
      return { type, value: toFontWeight(value) };
    case 'boolean':
      if (value === true || value === 'true') return { type, value: true };
      if (value === false || value === 'false') return { type, value: false };
      throw new BadValue(`${quote(value)} is not true or false.`, 'Correct the value or its type.');
    case 'cubicBezier':
      if (typeof value === 'string' || (isList(value) && value.length === 4 && value.every(Number.isFinite)))
        break;
      throw new BadValue(`${quote(value)} is not a curve.`, 'Give four numbers.');
  }
  const composite = toComposite(value, standardComposites.has(type));
  // An alias to a layered shadow or gradient may stand among the layers of another.
  const isLayered = (type === 'shadow' || type === 'gradient') && Array.isArray(composite);
  if (isLayered && type === 'gradient') return { type, value: composite.flat().map(withinGradient) };
  return { type: type === 'dimension' ? 'composite' : type, value: isLayered ? composite.flat() : composite };
}
