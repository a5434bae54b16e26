import { limits } from '../limits.ts';
import { BadValue, quote } from '../problems.ts';
import type { RawToken } from '../read/source.ts';
import type { Lookup } from './lookup.ts';

/** Tokens Studio's older `$color.blue` as `{color.blue}`, wherever it names a token. */
function withBraces(text: string, lookup: Lookup): string {
  if (/^\$[\p{L}_]/u.test(text) && lookup.has(text.slice(1))) return `{${text.slice(1)}}`;
  return text.replace(/\{[^{}]*\}|\$([\p{L}_][\p{L}\p{N}_.-]*)/gu, (whole, name?: string) =>
    name !== undefined && lookup.has(name) ? `{${name}}` : whole,
  );
}

/** The word that an alias inside another alias stands for. It is needed before any value is worked out. */
function wordOf(alias: string, from: RawToken, lookup: Lookup): string {
  let name = alias;
  for (let step = 0; step < limits.nesting; step++) {
    const { token, inside } = lookup.alias(name.trim(), from);
    const { value } = token;
    if (inside.length > 0 || (typeof value !== 'string' && typeof value !== 'number')) break;
    if (String(value).length > limits.path) break;
    const next = /^\{([^{}]+)\}$/.exec(String(value))?.[1];
    if (next !== undefined) name = next;
    else if (/[{}]/.test(String(value))) break;
    else return String(value);
  }
  throw new BadValue(
    `${quote(`{${alias}}`)} stands inside another alias, but is not a plain word or number.`,
    'Give it a plain value.',
  );
}

/** Fills in the inner aliases of `{color.{hue}.500}`, the innermost first. */
function withoutNesting(text: string, from: RawToken, lookup: Lookup): string {
  if (text.length > limits.expression || !/\{[^{}"]*\{/.test(text) || /["':;]/.test(text)) return text;
  const open = [''];
  for (const char of text) {
    if (char === '{') open.push('');
    else if (char !== '}' || open.length === 1) open[open.length - 1] += char;
    else {
      const name = open.pop() ?? '';
      open[open.length - 1] += open.length > 1 ? wordOf(name, from, lookup) : `{${name}}`;
    }
  }
  if (open.length > 1) throw new BadValue(`The alias ${quote(text)} is not closed.`, 'End it with }.');
  return open.join('');
}

/** Text with each alias in it spelled as a plain `{path}`. */
export function withPlainAliases(text: string, from: RawToken, lookup: Lookup): string {
  if (from.syntax) return text;
  return withoutNesting(text.includes('$') ? withBraces(text, lookup) : text, from, lookup);
}
