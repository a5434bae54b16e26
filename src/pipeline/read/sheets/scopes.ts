import type { AtRule } from 'postcss';
import { words } from '../../data.ts';
import { parser } from '../parsers.ts';

/** Where a variable applies. With neither part, that is the whole page in every mode. */
export interface Scope {
  appearance?: 'light' | 'dark';
  theme?: string;
}

const pageWide = /^(:root|:host|html|body|\*|&|#root|#app|#__next|\.radix-themes|\.dozen|:global|:scope)$/;
const themeWord = /^(themes?|mode|scheme|appearance|brand|palette|skin)$/;
const fillerWord = /^(is|colou?r|data|auto|system|default)$/;
const mostAlternatives = 200;

/** The scope that a name such as `dark`, `theme-ocean` or `ocean-dark` stands for. */
function scopeNamed(names: string[]): Scope {
  const appearance = (['dark', 'light'] as const).find((word) => names.includes(word));
  const rest = names.filter((word) => word !== appearance && !themeWord.test(word) && !fillerWord.test(word));
  return { appearance, theme: rest.join('-') || undefined };
}

/** What one class, attribute or element of a selector says. Nothing, if it names a part of the page. */
function scopeOfPart(part: string, isOnPage: boolean): Scope | undefined {
  if (pageWide.test(part.toLowerCase())) return {};
  if (!/^[.[]/.test(part)) return undefined;
  const [all = [], value] = part
    .replace(/\s[is]\]$/, '')
    .split('=')
    .map(words);
  const themeAt = all.findIndex((word) => themeWord.test(word));
  if (value) {
    const scope = scopeNamed(value);
    if (value.join() === 'true') return scopeOfPart(`.${all.join('-')}`, isOnPage);
    return themeAt >= 0 || isOnPage || (scope.appearance && !scope.theme) ? scope : undefined;
  }
  // In `.sl-theme-dark`, what stands before "theme" is a library's prefix.
  const scope = scopeNamed(themeAt >= 0 && themeAt < all.length - 1 ? all.slice(themeAt) : all);
  // `.dark` is a mode, while `.navbar-dark` is a component.
  return themeAt >= 0 || isOnPage || !scope.theme ? scope : undefined;
}

/** A selector once for each choice that its `:is()` and `:where()` offer. */
function alternatives(selector: string): string[] {
  const pending = [selector];
  const plain: string[] = [];
  for (let steps = 0, next; steps < mostAlternatives && (next = pending.pop()) !== undefined; steps++) {
    const match = /:(is|where|global|host|host-context|not|has)\(([^()]*)\)/.exec(next);
    if (!match) {
      plain.push(next);
      continue;
    }
    const [whole, name, inside = ''] = match;
    let choices = parser('postcss').list.comma(inside);
    if (name === 'not' || name === 'has')
      choices = [name === 'not' && /^\W*dark\W*$/.test(inside) ? '.light' : '*'];
    for (const choice of choices)
      pending.push(
        next.slice(0, match.index) + choice.replace(/^\w/, ' $&') + next.slice(match.index + whole.length),
      );
  }
  return plain;
}

function combine(a: Scope, b: Scope): Scope {
  const themes = new Set([a.theme, b.theme].filter(Boolean));
  return { appearance: b.appearance ?? a.appearance, theme: [...themes].join('-') || undefined };
}

/** The scopes of a block within a block, each once. */
export function within(outer: readonly Scope[], inner: readonly Scope[]): Scope[] {
  const all = outer.flatMap((a) => inner.map((b) => combine(a, b)));
  const byOption = new Map(all.map((scope) => [optionOf(scope), scope]));
  // `:root, .light` is the whole page, so a later `:root` overrides it.
  if (byOption.has('')) byOption.delete('light');
  return [...byOption.values()].slice(0, mostAlternatives);
}

/** The name by which `--mode` picks a scope. It is empty for the whole page. */
export function optionOf({ theme, appearance }: Scope): string {
  return [theme, appearance].filter(Boolean).join('-');
}

/** The scopes that a list of selectors reaches. There are none if it only styles parts of the page. */
export function scopesOfSelector(selectors: string): Scope[] {
  if (selectors.length > 5_000) return [];
  return parser('postcss')
    .list.comma(selectors)
    .flatMap(alternatives)
    .flatMap((selector) => {
      let scope: Scope = {};
      for (const compound of selector.match(/(?:\[[^\]]*\]|[^\s>])+/g) ?? []) {
        const isOnPage = /^(:root|html|body)\b/.test(compound);
        for (const part of compound.match(/\[[^\]]*\]|(?:[.#]|::?)?[\p{L}\p{N}_-]+|./gu) ?? []) {
          const own = scopeOfPart(part, isOnPage);
          if (!own) return [];
          scope = combine(scope, own);
        }
      }
      return scope;
    });
}

/** Whether a block holds the same colours again for browsers or screens that can show more. */
export function isEnhancement({ name, params }: AtRule): boolean {
  return (
    (name === 'supports' && /color|lch|lab/.test(params)) ||
    (name === 'media' && /color-gamut|dynamic-range/.test(params))
  );
}

/** The scopes of an at-rule's block. There are none if it applies only sometimes, or only where it is used. */
export function scopesOfAtRule(rule: AtRule): Scope[] {
  const { name, params } = rule;
  if (/^(layer|theme|at-root)$/.test(name) || isEnhancement(rule)) return [{}];
  if (name === 'plugin') {
    // daisyUI's themes say what they are in declarations of their own.
    const settings = new Map(
      rule.nodes?.flatMap((node) => (node.type === 'decl' ? [[node.prop, node.value] as const] : [])),
    );
    if (settings.get('default') === 'true') return [{}];
    return [
      settings.get('prefersdark') === 'true'
        ? { appearance: 'dark' }
        : scopeNamed(words(settings.get('name') ?? '')),
    ];
  }
  if (!/^(media|variant|include)$/.test(name)) return [];
  const said = words(params).filter(
    (word) =>
      !/^(only|screen|all|and|prefers|os|true|not)$/.test(word) &&
      !themeWord.test(word) &&
      !fillerWord.test(word),
  );
  const [appearance] = said.map((word) => word.replace(/^os/, ''));
  if (said.length === 0) return name === 'media' ? [{}] : [];
  if (said.length > 1 || (appearance !== 'light' && appearance !== 'dark')) return [];
  return [{ appearance: /\bnot\b/.test(params) === (appearance === 'dark') ? 'light' : 'dark' }];
}
