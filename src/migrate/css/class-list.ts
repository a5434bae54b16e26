import type { Advice, Draft } from '../draft.ts';
import { RADIX_CLASS } from '../names/classes.ts';
import { isStep, rolesFor } from './palette.ts';
import { rewriteSelector } from './selector.ts';
import { planDeclaration, rewriteReads, type Scope } from './variables.ts';

/** Tailwind writes a space as `_`. */
const unspaced = (text: string): string => text.replaceAll(', ', ',').replaceAll(' ', '_');
const spaced = (text: string): string => text.replaceAll('_', ' ');

/** Tailwind's arbitrary variant, as in `[&_.rt-Button]:` and `has-[.rt-Button]:`, which may hold an attribute selector. */
const VARIANT = /\[((?:[^[\]]|\[[^[\]]*\])*)\](?=[:/])/g;
const PROPERTY = /^(.*)\[(--[\w-]+):(.*)\](!?)$/;

/** Whether a text has Tailwind classes that select a part, or set or read a variable. */
export const hasArbitraryClass = (text: string): boolean =>
  /\[\S*\.rt-\S*\][:/]|\[--[\w-]+:\S*\]|\w-\(--|\w-\[\S*var\(--/.test(text);

export function borrowedClassAdvice(classNames: readonly string[]): Advice {
  const isReset = classNames.every((name) => name === 'rt-reset');
  return {
    message: `${classNames.join(' ')} is put on an element of yours. Dozen's public classes carry no styles, so it will lose them.`,
    remedy: isReset
      ? 'Wrap the element in <Reset>.'
      : 'Render the component, with asChild around your element if it must stay.',
  };
}

function rewriteToken(draft: Draft, scope: Scope, all: readonly string[]): void {
  const { text } = draft;
  for (const { 1: selector = '', index } of text.matchAll(VARIANT))
    draft.within(index + 1, spaced(selector), rewriteSelector, unspaced);
  draft.within(0, text, (part) => rewriteReads(part, 0, text.length, scope), unspaced);

  const [, variants = '', name = '', value = '', important = ''] = PROPERTY.exec(draft.result()) ?? [];
  if (!name) return;
  const spell = ([each, own]: [string, string]): string =>
    `${variants}[${each}:${unspaced(own)}]${important}`;
  const plan = isStep(name)
    ? { declarations: rolesFor([name]), keepsOld: true }
    : planDeclaration(
        draft,
        0,
        [name, spaced(value)],
        text.includes('.rt-') ? { survey: scope.survey, selector: text } : scope,
      );
  if (!plan) return;
  const classes = plan.declarations.map(spell).filter((each) => !all.includes(each));
  draft.replace(0, text.length, [...(plan.keepsOld ? [draft.result()] : []), ...classes].join(' '));
}

/** Rewrites the Tailwind classes in a list of classes, and reports those of Radix Themes itself. */
export function rewriteClassList(draft: Draft, scope: Scope): void {
  const tokens = [...draft.text.matchAll(/\S+/g)];
  const all = tokens.map(([token]) => token);
  const borrowed = tokens.filter(([token]) => !token.includes('[') && token.match(RADIX_CLASS));
  if (borrowed[0]) draft.report(borrowed[0].index, borrowedClassAdvice(borrowed.map(([token]) => token)));
  for (const { 0: token, index } of tokens)
    if (/[[(]/.test(token)) draft.within(index, token, (part) => rewriteToken(part, scope, all));
}
