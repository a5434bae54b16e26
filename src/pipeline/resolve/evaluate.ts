import { dig, isList } from '../data.ts';
import { BadValue, quote } from '../problems.ts';
import type { RawToken } from '../read/source.ts';
import { modifyColor } from './color.ts';
import { settleType, standardType } from './kinds.ts';
import { Link, type Linked, mapValues, Template } from './links.ts';
import { calculate, tidy } from './maths.ts';
import { normalize, type Typed } from './values.ts';

export interface Evaluated extends Typed {
  /** The value as written with its aliases filled in: what a `$ref` points into. */
  written: unknown;
  /** The type was declared, here or by the alias's target, and not guessed. */
  isDeclared: boolean;
  /** The bare number, if the length was written without a unit. In maths it may be a factor. */
  unitless?: number;
}

type Results = (token: RawToken) => Evaluated;

function follow({ target, inside }: Link, results: Results): unknown {
  const { value, written } = results(target);
  if (inside.length === 0) return value;
  const part = dig(written, ...inside) ?? dig(value, ...inside);
  if (part !== undefined) return part;
  throw new BadValue(
    `The value of ${quote(target.path)} has no ${quote(inside.join('/'))}.`,
    'Correct the $ref.',
  );
}

function asWords(link: Link, results: Results): string {
  const value = results(link.target).unitless ?? follow(link, results);
  if (isList(value) && value.every((item) => typeof item !== 'object')) return value.join(', ');
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
    return String(value);
  const message = `${quote(link.target.path)} has several parts, so it cannot stand inside text.`;
  throw new BadValue(message, 'Make the alias the whole value.');
}

/** Inside a composite, text that is one piece of maths is worked out whatever the member is called. */
function fillMember(value: unknown, results: Results): unknown {
  const filled = fill(value, results, true);
  return value instanceof Template ? workOut(filled) : filled;
}

function fill(value: unknown, results: Results, isArithmetic: boolean): unknown {
  if (value instanceof Link) return follow(value, results);
  if (!(value instanceof Template)) return mapValues(value, (item) => fillMember(item, results));
  const has = (pattern: RegExp): boolean =>
    value.parts.some((part) => typeof part === 'string' && pattern.test(part));
  const keepsUnits = !isArithmetic || has(/(calc|clamp)\(/);
  // A number written as 80% resolves to 0.8, which hsl() would take for 0.8%.
  const keepsPercent = has(/(hsla?|hwb|lab|lch|rgba?|gradient)\(/i);
  return value.parts
    .map((part, at) => {
      if (typeof part === 'string') return part;
      const { unitless, written } = results(part.target);
      if (keepsPercent && typeof written === 'string' && /^[\d.]+%$/.test(written)) return written;
      const next = value.parts[at + 1];
      // Without the brackets, -2^2 would be -4.
      if (typeof next === 'string' && /^\s*(\^|\*\*)/.test(next) && isArithmetic)
        return `(${asWords(part, results)})`;
      const hasOwnUnit = typeof next === 'string' && /^[a-z%]/i.test(next);
      return keepsUnits && unitless !== undefined && !hasOwnUnit ? `${unitless}px` : asWords(part, results);
    })
    .join('');
}

/** The result of text that is one piece of maths, such as `4px * 2`. */
function asQuantity(value: unknown): { amount: number; unit: string } | undefined {
  if (typeof value === 'number') return { amount: value, unit: '' };
  if (typeof value !== 'string') return undefined;
  try {
    const [first, second] = calculate(value);
    return second ? undefined : first;
  } catch (error) {
    if (error instanceof BadValue) return undefined;
    throw error;
  }
}

function workOut(text: unknown): unknown {
  const sum = asQuantity(text);
  return sum ? `${tidy(sum.amount)}${sum.unit}` : text;
}

/** Works out one token, once the tokens that it points at are known. */
export function evaluate(token: RawToken, linked: Linked, results: Results): Evaluated {
  const target =
    linked.value instanceof Link && linked.value.inside.length === 0
      ? results(linked.value.target)
      : undefined;
  const declared =
    standardType(token.type) ?? (target?.isDeclared ? target.type : standardType(token.groupType));
  const isTemplate = linked.value instanceof Template;
  const isArithmetic =
    !isTemplate || !declared || ['dimension', 'number', 'lineHeight', 'color', 'duration'].includes(declared);
  let written = fill(linked.value, results, isArithmetic);
  if (target?.unitless !== undefined && (declared === 'number' || declared === 'lineHeight'))
    written = target.unitless;
  if (isTemplate && !declared) written = workOut(written);

  const typed = normalize(written, settleType(declared ?? target?.type, written, token.keys));
  for (const modifier of linked.modifiers) {
    if (typed.type !== 'color' || typeof typed.value !== 'string') break;
    typed.value = modifyColor(typed.value, fill(modifier, results, true));
  }
  const quantity = typed.type === 'dimension' ? asQuantity(written) : undefined;
  return {
    ...typed,
    written: target && linked.modifiers.length === 0 ? target.written : written,
    isDeclared: declared !== undefined,
    unitless:
      typed.type === 'dimension'
        ? (target?.unitless ?? (quantity?.unit === '' ? quantity.amount : undefined))
        : undefined,
  };
}
