import { BadValue, quote } from '../problems.ts';
import { workedOut } from './maths.ts';

const number = String.raw`-?(?:\d+(?:\.\d+)?|\.\d+)`;
const channels = (...parts: string[]): RegExp =>
  new RegExp(String.raw`^${parts.join(String.raw`(?:\s*,\s*|\s+)`)}(?:\s*[/,]\s*${number}%?)?$`);

const bareChannels: [space: string, pattern: RegExp][] = [
  ['hsl', channels(`${number}(?:deg)?`, `${number}%`, `${number}%`)],
  ['rgb', channels(String.raw`\d{1,3}`, String.raw`\d{1,3}`, String.raw`\d{1,3}`)],
  ['oklch', channels(String.raw`(?:${number}%|0?\.\d+|1)`, String.raw`(?:0|0?\.\d+)`, `${number}(?:deg)?`)],
];

/** The space of channels without a function around them, such as shadcn/ui's `222 47% 11%`. */
export function spaceOfChannels(text: string): string | undefined {
  return text.length < 100 ? bareChannels.find(([, pattern]) => pattern.test(text))?.[0] : undefined;
}

/** Puts bare channels into their function, and works out `calc()` in a channel. */
export function asColorFunction(text: string): string {
  const space = spaceOfChannels(text);
  if (space)
    return `${space}(${text.replace(/,\s*/g, (_, at: number) => (text.slice(0, at).split(',').length > 2 ? ' / ' : ' '))})`;
  return text.replace(/calc\((?:[^()]|\([^()]*\))*\)/g, (sum) => workedOut(sum) ?? sum);
}

/** The top of each component's range, where it has one. */
const tops = new Map<string, (number | undefined)[]>([
  ['rgb', [255, 255, 255]],
  ['hsl', [undefined, 100, 100]],
  ['hwb', [undefined, 100, 100]],
  ['lab', [100]],
  ['lch', [100]],
  ['oklab', [1]],
  ['oklch', [1, 1]],
]);

/** Rounding and gamut conversion overshoot a range by a little. More than this is a different scale. */
const margin = 0.05;

/**
 * Throws for components far outside their range. CSS clips them, which turns a lightness of 62 that was
 * meant as 62% into white.
 */
export function checkRange(text: string, shown: unknown): void {
  const [, name = '', inside = ''] = /^([a-z]+)\((.*)\)$/.exec(text) ?? [];
  const parts = inside.trim().split(/[\s,/]+/);
  const space = name === 'color' ? parts.shift() : name.replace(/^(rgb|hsl)a$/, '$1');
  for (const [at, part] of parts.entries()) {
    const isChannel = name === 'color' && at < 3;
    const own = at === 3 || isChannel ? 1 : tops.get(space ?? '')?.[at];
    const top = own !== undefined && part.endsWith('%') ? 100 : own;
    // A colour of a wider gamut has channels well outside 0 to 1.
    const slack = isChannel ? 0.5 : margin;
    const share = parseFloat(part) / (top ?? NaN);
    if (!(share > 1 + slack || share < -slack - Number(isChannel))) continue;
    throw new BadValue(
      `${quote(shown)} is not a valid colour.`,
      `${at === 3 ? 'Alpha' : `Component ${at + 1} in ${space}`} runs from 0 to ${top}${top === own ? '' : '%'}, so scale it to that.`,
    );
  }
}
