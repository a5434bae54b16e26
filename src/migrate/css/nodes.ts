import type { AtRule, Container, Declaration, Node, Rule } from 'postcss';
import type { Draft } from '../draft.ts';
import type { Declarations } from '../names/variables.ts';
import type { Survey } from '../survey.ts';
import { aboveOf, type Scope } from './variables.ts';

// Where the nodes of a parsed stylesheet are in its text, and what is around them.

export const startOf = (node: Node): number => node.source?.start?.offset ?? 0;

/** PostCSS takes comments out of a selector or a value, and keeps the text as written beside it. */
export function written(clean: string, raw: { raw: string; scss?: string } | undefined): string {
  return raw?.scss ?? raw?.raw ?? clean;
}

export const withoutComments = (text: string): string =>
  text.replace(/\/\*[^]*?\*\/|(?<![:\w"'/])\/\/.*/g, (comment) => ' '.repeat(comment.length));

function rulesAround(node: Node): Rule[] {
  const { parent } = node;
  if (!parent) return [];
  return parent.type === 'rule' ? [...rulesAround(parent), parent as Rule] : rulesAround(parent);
}

/** The selector that nested rules add up to, near enough to tell which part they are for. */
export function selectorAround(node: Node): string {
  return rulesAround(node).reduce(
    (outer, { selector }) =>
      (selector.includes('&') ? selector.replaceAll('&', outer) : `${outer} ${selector}`).trim(),
    '',
  );
}

export function scopeOf(node: Node, survey: Survey): Scope {
  const selector = selectorAround(node);
  const isTailwindTheme = (node.parent as AtRule | undefined)?.name === 'theme';
  return { survey, selector, above: isTailwindTheme ? 'page' : aboveOf(selector) };
}

export function valueRange(declaration: Declaration): [start: number, end: number] {
  const { prop, raws, value } = declaration;
  const start = startOf(declaration) + prop.length + (raws.between?.length ?? 1);
  const text = written(value, raws.value);
  return [start + text.length - text.trimStart().length, start + text.trimEnd().length];
}

export const namesIn = (container: Container | undefined): string[] =>
  container?.nodes?.flatMap((node) => (node.type === 'decl' ? node.prop : [])) ?? [];

/** Declarations to go in front of the semicolon of `beside`, each on a line of its own if that one is. */
export function spell(draft: Draft, beside: Declaration, declarations: Declarations): string {
  const colon =
    /^:\s*$/.test(beside.raws.between ?? '') && !/\s/.test(draft.text[valueRange(beside)[0] - 1] ?? '')
      ? ':'
      : ': ';
  const gap = beside.raws.before ? draft.gapBefore(startOf(beside)) : '';
  const important = beside.important ? ' !important' : '';
  return declarations.map(([name, value]) => `;${gap}${name}${colon}${value}${important}`).join('');
}

export function endOf(draft: Draft, declaration: Declaration): number {
  const [, end] = valueRange(declaration);
  return declaration.important
    ? end + (/^[^]*?important/i.exec(draft.text.slice(end))?.[0].length ?? 0)
    : end;
}
