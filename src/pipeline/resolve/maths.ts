import { limits } from '../limits.ts';
import { BadValue, quote } from '../problems.ts';

export interface Quantity {
  amount: number;
  unit: string;
}

const functions = new Map<string, (...amounts: number[]) => number>([
  ['round', Math.round],
  ['roundto', (amount, digits = 0) => Math.round(amount * 10 ** digits) / 10 ** digits],
  ['floor', Math.floor],
  ['ceil', Math.ceil],
  ['abs', Math.abs],
  ['sqrt', Math.sqrt],
  ['pow', (base, power = NaN) => base ** power],
  ['min', Math.min],
  ['max', Math.max],
]);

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

  function call(name: string): Quantity {
    const values = [sum()];
    while (take(/^\s*,/)) values.push(sum());
    if (!take(/^\s*\)/)) fail();
    const apply = name ? functions.get(name) : (amount: number): number => amount;
    const alike = name === 'min' || name === 'max' ? inOneUnit(values) : values;
    if (!apply || !alike || (!name && values.length > 1)) fail();
    return { amount: apply(...alike.map(({ amount }) => amount)), unit: alike[0]?.unit ?? '' };
  }

  function power(): Quantity {
    const sign = take(/^\s*([+-])/);
    if (sign) {
      const { amount, unit } = power();
      return { amount: sign[1] === '-' ? -amount : amount, unit };
    }
    const opening = take(/^\s*([a-z]*)\(/);
    const number = opening
      ? null
      : take(/^\s*((?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(?: ?([a-z]+(?![a-z(])|%))?/);
    const base = opening
      ? call(opening[1] ?? '')
      : number && { amount: Number(number[1]), unit: number[2] ?? '' };
    if (!base) fail();
    return take(/^\s*(\^|\*\*)/) ? { amount: base.amount ** power().amount, unit: base.unit } : base;
  }

  function product(): Quantity {
    let left = power();
    for (let operator; (operator = take(/^\s*([*/])/));) {
      const right = power();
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

  const results = [sum()];
  while (take(/^\s+/)) results.push(sum());
  if (rest) fail();
  if (!results.every(({ amount }) => Number.isFinite(amount))) fail('has no finite result');
  return results;
}

/** Drops the noise of binary fractions and of Figma's 32-bit numbers. */
export function tidy(amount: number): number {
  return Number.isInteger(amount) ? amount + 0 : Number(amount.toPrecision(7));
}
