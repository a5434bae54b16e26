import type { Rule } from '../css/rules.ts';

/**
 * Has some elements styled as if they had other classes or attributes. A component cannot know an
 * app's config, so this is how a default or a variant reaches it: the selectors change instead.
 */
export interface Swap {
  /** A selector of those elements, with the specificity of one class. */
  elements: string;
  /** Simple selectors that they are to match, such as `.abc` or `[data-radius=full]`. */
  gain: string[];
  /** And those that they are to match no longer. */
  lose: string[];
}

const SIMPLE = /\.[\w-]+|\[[^\]]*\]/g;

/** Whether a simple selector after `before` must match for the whole selector to. */
export function isRequired(before: string, after: string): boolean {
  const outside = after.startsWith(')') ? before.replace(/:where\($/, '') : before;
  return outside.split('(').length === outside.split(')').length;
}

function rewrite(selector: string, swaps: readonly Swap[]): { selectors: string[]; gains: boolean } {
  const found = [...selector.matchAll(SIMPLE)].flatMap(({ 0: simple, index }) => {
    const gaining = swaps.filter(({ gain }) => gain.includes(simple)).map(({ elements }) => elements);
    const losing = swaps.filter(({ lose }) => lose.includes(simple)).map(({ elements }) => elements);
    const own = losing.length > 0 ? `${simple}:where(:not(${losing.join()}))` : simple;
    if (own === simple && gaining.length === 0) return [];
    const [before, after] = [selector.slice(0, index), selector.slice(index + simple.length)];
    return [
      { index, end: index + simple.length, forms: [own, ...gaining], required: isRequired(before, after) },
    ];
  });

  let selectors = [selector];
  for (const { index, end, forms, required } of found.toReversed()) {
    // A browser files a selector under its class, but has to try `:is(.a, .b)` on every element.
    const choices = required ? forms : [`:is(${forms.join()})`];
    selectors = selectors.flatMap((each) =>
      choices.map((form) => each.slice(0, index) + form + each.slice(end)),
    );
  }
  // Inside `:not()`, to lose a class is to gain a rule.
  return { selectors, gains: found.some(({ forms, required }) => forms.length > 1 || !required) };
}

export function withSwaps(rules: readonly Rule[], swaps: readonly Swap[]): Rule[] {
  return rules.map((rule) => {
    const rewritten = rule.selectors.map((selector) => rewrite(selector, swaps));
    const isNew = rule.isNew || rewritten.some(({ gains }) => gains);
    return { ...rule, selectors: rewritten.flatMap(({ selectors }) => selectors), isNew };
  });
}

/** The properties that are always set on an element with one of these simple selectors. */
function setBy(rules: readonly Rule[], simples: readonly string[]): Set<string> {
  const plain = rules.filter(
    ({ conditions, selectors }) =>
      conditions.length === 0 && selectors.some((each) => simples.includes(each)),
  );
  return new Set(plain.flatMap(({ declarations }) => declarations.map(([property]) => property)));
}

/** The published rules that a swap takes from its elements, less what the rules that they gain replace. */
export function lostRules(rules: readonly Rule[], { elements, gain, lose }: Swap): Rule[] {
  const replaced = setBy(rules, gain);
  return rules.flatMap((rule) =>
    rule.selectors.flatMap((selector) => {
      const isLost = (simple: string, index: number): boolean =>
        lose.includes(simple) || (gain.includes(simple) && /:not\([^)]*$/.test(selector.slice(0, index)));
      if (![...selector.matchAll(SIMPLE)].some(({ 0: simple, index }) => isLost(simple, index))) return [];
      const declarations = rule.declarations.filter(
        ([name]) => !(lose.includes(selector) && replaced.has(name)),
      );
      const own = selector.replace(SIMPLE, (simple) => (lose.includes(simple) ? elements : simple));
      return declarations.length > 0 ? [{ ...rule, selectors: [own], declarations }] : [];
    }),
  );
}
