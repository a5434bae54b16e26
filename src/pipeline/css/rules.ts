import type { Container } from 'postcss';
import { parser } from '../read/parsers.ts';

export type Declaration = [property: string, value: string];

/** One rule of a stylesheet, with the at-rules around it, so that a sheet is a flat list in cascade order. */
export interface Rule {
  /** Outermost first, such as `@media (hover:hover)`. */
  conditions: string[];
  selectors: string[];
  declarations: Declaration[];
  /** An at-rule that holds no selectors, such as `@keyframes`, as it was written. */
  text?: string;
  /** Set when it applies somewhere that it does not in the published sheet. */
  isNew?: boolean;
}

const CONDITIONAL = ['media', 'supports', 'container', 'starting-style'];

function rulesIn(parent: Container, conditions: string[]): Rule[] {
  return (parent.nodes ?? []).flatMap((node): Rule[] => {
    if (node.type === 'atrule' && CONDITIONAL.includes(node.name))
      return rulesIn(node, [...conditions, `@${node.name} ${node.params}`]);
    if (node.type !== 'rule') return [{ conditions, selectors: [], declarations: [], text: node.toString() }];
    const declarations = node.nodes.flatMap((each): Declaration[] =>
      each.type === 'decl' ? [[each.prop, each.value + (each.important ? '!important' : '')]] : [],
    );
    return [{ conditions, selectors: node.selectors, declarations }];
  });
}

export function parseRules(css: string): Rule[] {
  return rulesIn(parser('postcss').parse(css), []);
}

export function printRules(rules: readonly Rule[]): string {
  let css = '';
  let open: string[] = [];
  for (const { conditions, selectors, declarations, text } of rules) {
    if (conditions.join() !== open.join())
      css += '}'.repeat(open.length) + conditions.map((condition) => `${condition}{`).join('');
    open = conditions;
    css += text ?? `${selectors.join()}{${declarations.map((each) => each.join(':')).join(';')}}`;
  }
  return css + '}'.repeat(open.length);
}

export function newRule(selector: string, declarations: Declaration[], ...conditions: string[]): Rule {
  return { conditions, selectors: [selector], declarations, isNew: true };
}

/** Adds a test to the element that a selector styles, and nothing to its specificity. */
export function narrow(selector: string, test: string): string {
  return selector.replace(/::|:(before|after)\b|$/, (pseudo) => `:where(${test})${pseudo}`);
}

/** The names of the classes that a rule's selectors mention. */
export function classesIn({ selectors }: Rule): string[] {
  return selectors.join().match(/(?<=\.)[\w-]+/g) ?? [];
}
