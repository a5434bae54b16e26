export interface MathsFunction {
  /** The least and the most arguments that it takes. */
  arity: [number, number];
  apply: (...amounts: number[]) => number;
  /** The arguments from this position on share one unit, which the result has. By default it is the first's. */
  alikeFrom?: number;
  /** The result is a ratio, with no unit. */
  isRatio?: boolean;
}

const ofOne = [
  ...(['round', 'floor', 'ceil', 'trunc', 'abs', 'sqrt', 'cbrt', 'exp', 'expm1', 'log', 'log1p'] as const),
  ...(['log2', 'log10', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh'] as const),
  ...(['asinh', 'acosh', 'atanh'] as const),
];

/** The functions of Tokens Studio's maths, by lower-case name. Brackets and `calc()` only group. */
export const functions: Map<string, MathsFunction> = new Map<string, MathsFunction>([
  ...ofOne.map((name): [string, MathsFunction] => [name, { arity: [1, 1], apply: Math[name] }]),
  ['', { arity: [1, 1], apply: (amount) => amount }],
  ['calc', { arity: [1, 1], apply: (amount) => amount }],
  ['ln', { arity: [1, 1], apply: Math.log }],
  ['lg', { arity: [1, 1], apply: Math.log10 }],
  ['sign', { arity: [1, 1], apply: Math.sign, isRatio: true }],
  [
    'roundto',
    { arity: [1, 2], apply: (amount, digits = 0) => Math.round(amount * 10 ** digits) / 10 ** digits },
  ],
  ['pow', { arity: [2, 2], apply: Math.pow }],
  ['atan2', { arity: [2, 2], apply: Math.atan2, alikeFrom: 0, isRatio: true }],
  ['min', { arity: [1, Infinity], apply: Math.min, alikeFrom: 0 }],
  ['max', { arity: [1, Infinity], apply: Math.max, alikeFrom: 0 }],
  ['hypot', { arity: [1, Infinity], apply: Math.hypot, alikeFrom: 0 }],
  ['if', { arity: [3, 3], apply: (test, then, otherwise) => (test ? then : otherwise), alikeFrom: 1 }],
  [
    'clamped',
    { arity: [3, 3], apply: (amount, low, high) => Math.max(low, Math.min(high, amount)), alikeFrom: 0 },
  ],
  ['lerp', { arity: [3, 3], apply: (share, from, to) => from + share * (to - from), alikeFrom: 1 }],
  [
    'norm',
    {
      arity: [3, 3],
      apply: (amount, from, to) => (amount - from) / (to - from),
      alikeFrom: 0,
      isRatio: true,
    },
  ],
  // sample(cubicBezier1D(a, b), t), whose three numbers the parser passes as one list.
  ['sample', { arity: [3, 3], apply: (a, b, t) => 3 * t * (1 - t) * (a * (1 - t) + b * t) + t ** 3 }],
]);

export const constants: Map<string, number> = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);

export const comparisons: Map<string, (a: number, b: number) => boolean> = new Map([
  ['<', (a: number, b: number): boolean => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
  ['==', (a, b) => a === b],
  ['!=', (a, b) => a !== b],
]);
