import { dig, isList } from '../data.ts';
import { BadValue, quote } from '../problems.ts';
import type { RawToken } from '../read/source.ts';
import { checkAliasTypes, findOddity } from './checks.ts';
import { modifyColor } from './color.ts';
import { settleType, standardType } from './kinds.ts';
import { Link, type Linked, mapValues, Template } from './links.ts';
import { tidy, tryCalculate, workedOut } from './maths.ts';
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
    'Correct the alias.',
  );
}

function asWords(link: Link, results: Results): string {
  const value =
    (link.inside.length === 0 ? results(link.target).unitless : undefined) ?? follow(link, results);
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
  const isCalc = has(/(calc|clamp)\(/);
  const keepsUnits = !isArithmetic || isCalc;
  // A number written as 80% resolves to 0.8, which hsl() would take for 0.8%.
  const keepsPercent = has(/(hsla?|hwb|lab|lch|rgba?|gradient)\(/i);
  const plain = value.parts.map((part) => (typeof part === 'string' ? part : asWords(part, results)));
  const filled: string[] = [];
  for (const [at, part] of value.parts.entries()) {
    const words = plain[at] ?? '';
    if (typeof part === 'string') {
      filled.push(words);
      continue;
    }
    const { unitless, written } = results(part.target);
    const next = value.parts[at + 1];
    const isFollowedBy = (pattern: RegExp): boolean => typeof next === 'string' && pattern.test(next);
    const needsUnit = keepsUnits && unitless !== undefined && !isFollowedBy(/^[a-z%]/i);
    if (keepsPercent && typeof written === 'string' && /^[\d.]+%$/.test(written)) filled.push(written);
    // Without the brackets, -2^2 would be -4.
    else if (isArithmetic && isFollowedBy(/^\s*(\^|\*\*)/)) filled.push(`(${words})`);
    else if (
      needsUnit &&
      !(isCalc && isFactor(filled.slice(-6).join(''), plain.slice(at + 1, at + 7).join('')))
    )
      filled.push(`${unitless}px`);
    else filled.push(words);
  }
  return filled.join('');
}

/** Whether a number between these texts divides, or multiplies something that has a unit already. */
function isFactor(before: string, after: string): boolean {
  return (
    /(\/|[a-z%)](\s*[*/]\s*-?[\d.]+)*\s*\*)\s*$/i.test(before.slice(-100)) ||
    /^(\s*[*/]\s*-?[\d.]+)*\s*\*\s*(-?[\d.]+[a-z%]|[a-z]*\()/i.test(after.slice(0, 100))
  );
}

/** The result of text that is one piece of maths, such as `4px * 2`. */
function asQuantity(value: unknown): { amount: number; unit: string } | undefined {
  if (typeof value === 'number') return { amount: value, unit: '' };
  if (typeof value !== 'string') return undefined;
  const [first, second] = tryCalculate(value) ?? [];
  return second ? undefined : first;
}

function workOut(text: unknown): unknown {
  const sum = asQuantity(text);
  return sum ? `${tidy(sum.amount)}${sum.unit}` : text;
}

/** Does the maths that a browser or a compiler would do in a stylesheet's value. */
function workOutStyle(text: unknown, syntax: RawToken['syntax']): unknown {
  if (typeof text !== 'string') return text;
  if (syntax === 'css') return text.startsWith('calc(') ? (workedOut(text) ?? text) : text;
  const result = /[*/+(]|\s[-%]\s|^--/.test(text) ? workedOut(text) : undefined;
  if (result !== undefined || /["']|calc\(|clamp\(|m(in|ax)\(/.test(text) || !/\*|\s[+-]\s/.test(text))
    return result ?? text;
  throw new BadValue(
    `${quote(text)} needs a compiler, so it was skipped.`,
    'If the theme needs it, give it a plain value.',
  );
}

/** Works out one token, once the tokens that it points at are known. `warn` gets faults that do not spoil it. */
export function evaluate(
  token: RawToken,
  linked: Linked,
  results: Results,
  warn: (fault: BadValue) => void,
): Evaluated {
  const target =
    linked.value instanceof Link && linked.value.inside.length === 0
      ? results(linked.value.target)
      : undefined;
  const declared =
    standardType(token.type) ?? (target?.isDeclared ? target.type : standardType(token.groupType));
  checkAliasTypes(linked.value, declared, (other) =>
    results(other).isDeclared ? results(other).type : undefined,
  );
  const isTemplate = linked.value instanceof Template;
  const isArithmetic =
    !isTemplate || !declared || ['dimension', 'number', 'lineHeight', 'color', 'duration'].includes(declared);
  let written = fill(linked.value, results, isArithmetic);
  if (target?.unitless !== undefined && (declared === 'number' || declared === 'lineHeight'))
    written = target.unitless;
  if (token.syntax && !target) written = workOutStyle(written, token.syntax);
  else if (isTemplate && !declared) written = workOut(written);

  const typed = normalize(written, settleType(declared ?? target?.type, written, token.keys));
  for (const modifier of linked.modifiers) {
    if (typed.type === 'color' && typeof typed.value === 'string')
      typed.value = modifyColor(typed.value, fill(modifier, results, true), warn);
    else warn(new BadValue('It is not a colour, so its alpha or modifier was not applied.', 'Remove that.'));
  }
  const oddity = target?.type === typed.type ? undefined : findOddity(typed);
  if (oddity) warn(oddity);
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
