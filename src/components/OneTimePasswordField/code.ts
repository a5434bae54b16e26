export type ValidationType = 'numeric' | 'alpha' | 'alphanumeric' | 'none';

export interface CodeFormat {
  validationType: ValidationType;
  sanitizeValue: ((value: string) => string) | undefined;
}

const RUNS: Record<ValidationType, RegExp> = {
  numeric: /\d+/g,
  alpha: /[a-z]+/gi,
  alphanumeric: /[a-z\d]+/gi,
  none: /\S+/g,
};

export const VALIDATION_TYPES: string[] = /* @__PURE__ */ Object.keys(RUNS);

const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a row from zero, and adjoining rows are ten long too. */
function westernDigit(digit: string): string {
  const point = digit.codePointAt(0) ?? 0;
  let value = 0;
  while (DIGIT.test(String.fromCodePoint(point - value - 1))) value++;
  return String(value % 10);
}

function normalize(text: string, { validationType, sanitizeValue }: CodeFormat): string {
  // Messages in right-to-left scripts wrap a code in invisible direction marks.
  let plain = text.replace(/\p{Cf}/gu, '');
  if (validationType !== 'none') plain = plain.normalize('NFKC').replace(/\p{Nd}/gu, westernDigit);
  return sanitizeValue ? sanitizeValue(plain) : plain;
}

function allowed(text: string, { validationType }: CodeFormat): string[] {
  return Array.from(text.match(RUNS[validationType])?.join('') ?? '');
}

/** The characters of a text that a code may hold. Full-width and Arabic digits count as the digits they are. */
export function charactersOf(text: string, format: CodeFormat): string[] {
  return allowed(normalize(text, format), format);
}

/** What may come between the groups of one code. */
const JOINT = /^(\s*\p{Pd}\s*|[\s.·_])$/u;

/** Enough for any message, and it bounds the search when a whole document is pasted. */
const MOST_SEARCHED = 2000;

/** Finds a code of this length in pasted text, which may be a whole message with other numbers in it. */
export function findCode(pasted: string, length: number, format: CodeFormat): string[] {
  const text = normalize(pasted.slice(0, MOST_SEARCHED), format);
  const all = allowed(text, format);
  if (all.length <= length) return all;

  const pattern = format.validationType === 'none' ? /[\p{L}\p{N}]+/gu : RUNS[format.validationType];
  const runs = [...text.matchAll(pattern)];
  const joined = runs.map((run, at) => {
    const next = runs[at + 1];
    return next !== undefined && JOINT.test(text.slice(run.index + run[0].length, next.index));
  });

  let best = { code: all.slice(0, length), score: -1 };
  for (const [first, run] of runs.entries()) {
    let [last, code] = [first, run[0]];
    while (code.length < length && joined[last]) code += runs[++last]?.[0] ?? '';
    if (code.length !== length) continue;
    // Words have no digits and few capitals, and a part of a phone number does not stand alone.
    const signs = [/\d/.test(code), !/[a-z]/.test(code), first === last, !joined[first - 1] && !joined[last]];
    const score = signs.reduce((sum, sign) => sum * 2 + Number(sign), 0);
    if (score > best.score) best = { code: Array.from(code), score };
  }
  return best.code;
}
