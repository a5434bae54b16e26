import { limits } from '../limits.ts';
import { BadValue, quote } from '../problems.ts';
import { comparisons, constants, functions } from './maths-functions.ts';

export interface Quantity {
  amount: number;
  unit: string;
}

/** Sums may mix px with rem and with no unit, as they do in a design tool, where a rem is 16px. */
function inOneUnit(quantities: Quantity[]): Quantity[] | undefined {
  const units = new Set(
    quantities.filter(({ amount, unit }) => amount !== 0 || unit).map(({ unit }) => unit),
  );
  const [only = ''] = units;
  if (units.size <= 1) return quantities.map(({ amount }) => ({ amount, unit: only }));
  if (![...units].every((unit) => ['', 'px', 'rem'].includes(unit))) return undefined;
  return quantities.map(({ amount, unit }) => ({
    amount: unit === 'rem' ? amount * 16 : amount,
    unit: 'px',
  }));
}

/** Works out one or more values, as in `4 * 2px` or `8 16 * 2`, by recursive descent. */
export function calculate(text: string): Quantity[] {
  function fail(why = 'is not a number or a sum'): never {
    throw new BadValue(`${quote(text)} ${why}.`, 'Write a value like 8, "0.5rem" or "{space.sm} * 2".');
  }
  if (text.length > limits.expression) fail(`is longer than the limit of ${limits.expression} characters`);
  let rest = text.trim().toLowerCase();

  function take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length);
    return match;
  }

  function argumentList(): Quantity[] {
    const values = [expression()];
    while (take(/^\s*,/)) values.push(expression());
    if (!take(/^\s*\)/)) fail();
    return values;
  }

  function apply(name: string, values: Quantity[]): Quantity {
    const known = functions.get(name);
    if (!known) fail(`uses the unknown function ${name}()`);
    const { arity, alikeFrom = values.length, isRatio } = known;
    if (values.length < arity[0] || values.length > arity[1])
      fail(name ? `gives ${name}() the wrong number of values` : undefined);
    const alike = inOneUnit(values.slice(alikeFrom)) ?? fail('mixes units');
    const amounts = [...values.slice(0, alikeFrom), ...alike].map(({ amount }) => amount);
    return { amount: known.apply(...amounts), unit: isRatio ? '' : ((alike[0] ?? values[0])?.unit ?? '') };
  }

  function operand(): Quantity {
    if (take(/^\s*sample\(\s*cubicbezier1d\(/)) {
      const curve = argumentList();
      if (!take(/^\s*,/)) fail();
      return apply('sample', [...curve, ...argumentList()]);
    }
    const opening = take(/^\s*([a-z][a-z\d]*)?\(/);
    if (opening) return apply(opening[1] ?? '', argumentList());
    const constant = constants.get(take(/^\s*(pi|e)\b/)?.[1] ?? '');
    if (constant) return { amount: constant, unit: '' };
    // "10% 3" is two values, while "10 % 3" and "10%3" are a remainder.
    const number = take(
      /^\s*((?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)( ?[a-z]+(?![a-z\d(])|%(?![\d(])| %(?!\s*[\w(.]))?/,
    );
    return number ? { amount: Number(number[1]), unit: number[2]?.trim() ?? '' } : fail();
  }

  function power(): Quantity {
    const sign = take(/^\s*([+-])/);
    if (sign) {
      const { amount, unit } = power();
      return { amount: sign[1] === '-' ? -amount : amount, unit };
    }
    const base = operand();
    return take(/^\s*(\^|\*\*)/) ? { amount: base.amount ** power().amount, unit: base.unit } : base;
  }

  function product(): Quantity {
    let left = power();
    for (let operator; (operator = take(/^\s*([*/%])/));) {
      const right = power();
      if (operator[1] === '%') {
        const [a, b] = inOneUnit([left, right]) ?? [];
        if (!a || !b) fail('mixes units');
        left = { amount: a.amount % b.amount, unit: a.unit };
        continue;
      }
      if (left.unit && right.unit && left.unit !== right.unit) fail('mixes units');
      // "24 / 16rem" is 1.5rem to its writer, and neither that nor a number of px by arithmetic.
      if (operator[1] === '/' && !left.unit && right.unit && right.unit !== 'px')
        fail(`divides a number by ${right.unit}`);
      left =
        operator[1] === '*'
          ? { amount: left.amount * right.amount, unit: left.unit || right.unit }
          : { amount: left.amount / right.amount, unit: right.unit ? '' : left.unit };
    }
    return left;
  }

  function sum(): Quantity {
    let left = product();
    // As in CSS, "4 -2" is two values, while "4 - 2", "4-2" and "4 +2" are one.
    for (let operator; (operator = take(/^(?:\s*(\+|-(?=\s))|(-))/));) {
      const [a, b] = inOneUnit([left, product()]) ?? [];
      if (!a || !b) fail('mixes units');
      left = {
        amount: (operator[1] ?? operator[2]) === '+' ? a.amount + b.amount : a.amount - b.amount,
        unit: a.unit,
      };
    }
    return left;
  }

  function expression(): Quantity {
    let test = sum();
    const compare = comparisons.get(take(/^\s*([<>]=?|[=!]=)/)?.[1] ?? '');
    if (compare) {
      const [a, b] = inOneUnit([test, sum()]) ?? [];
      if (!a || !b) fail('mixes units');
      test = { amount: Number(compare(a.amount, b.amount)), unit: '' };
    }
    if (!take(/^\s*\?/)) return test;
    const then = expression();
    if (!take(/^\s*:/)) fail();
    const otherwise = expression();
    return test.amount ? then : otherwise;
  }

  const results = [expression()];
  while (take(/^\s+/)) results.push(expression());
  if (rest) fail();
  if (!results.every(({ amount }) => Number.isFinite(amount))) fail('has no finite result');
  return results;
}

/** What `calculate` gives, or nothing if the text is not maths. */
export function tryCalculate(text: string): Quantity[] | undefined {
  try {
    return calculate(text);
  } catch (error) {
    if (error instanceof BadValue) return undefined;
    throw error;
  }
}

/** Text that is maths as its result, such as `8px 4px` for `4px * 2 4px`. Other text gives nothing. */
export function workedOut(text: string): string | undefined {
  return tryCalculate(text)
    ?.map(({ amount, unit }) => `${tidy(amount)}${unit}`)
    .join(' ');
}

/** Drops the noise of binary fractions and of Figma's 32-bit numbers. */
export function tidy(amount: number): number {
  return Number.isInteger(amount) ? amount + 0 : Number(amount.toPrecision(7));
}
