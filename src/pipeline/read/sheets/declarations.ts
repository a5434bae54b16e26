import { basename, resolve } from 'node:path';
import type { AtRule, ChildNode, Container } from 'postcss';
import { limits } from '../../limits.ts';
import { TokenError } from '../../problems.ts';
import type { Document, Reading } from '../source.ts';
import { findImport, findTailwindTheme, importTargets, isGenerated } from './imports.ts';
import { dialectOf } from './parse.ts';
import { isEnhancement, type Scope, scopesOfAtRule, scopesOfSelector, within } from './scopes.ts';
import { mapEntries } from './value.ts';

/** Of two declarations for one scope the stronger wins, and of two equals the later. */
export const strength = { fallback: 0, layered: 1, plain: 2, important: 3 } as const;

/** One place where a stylesheet sets a variable. */
export interface Declaration {
  sigil: '--' | '$' | '@';
  name: string;
  value: string;
  document: Document;
  line?: number;
  /** Empty if it is set only for a part of the page, or only sometimes. */
  scopes: Scope[];
  /** The selector or at-rule that made it so. */
  place: string;
  strength: number;
  /** Sass's `!default`: it counts only if the variable has no value yet. */
  isDefault?: boolean;
}

export interface Declared {
  declarations: Declaration[];
  /** The file behind each name that Sass's `@use` gives a module. */
  modules: Map<string, Document>;
  /** Imports of packages and of missing files. */
  unfollowed: Set<string>;
  tailwindTheme?: string;
}

type Context = Pick<Declaration, 'document' | 'scopes' | 'place' | 'strength'> & {
  depth: number;
  isTop: boolean;
};

function variableIn(
  node: ChildNode,
  isLess: boolean,
): Pick<Declaration, 'sigil' | 'name' | 'value'> | undefined {
  if (node.type === 'decl') {
    const [, sigil, name] = /^(--|\$)(.+)$/s.exec(node.prop) ?? [];
    return (sigil === '--' || sigil === '$') && name ? { sigil, name, value: node.value } : undefined;
  }
  if (node.type !== 'atrule' || node.nodes || !isLess) return undefined;
  // How the parser splits `@name: value` depends on the spaces around the colon.
  const written = `${node.name}${node.raws.afterName ?? ''}${node.params}`;
  const [, name, value] = /^([\w-]+)\s*:(.*)$/s.exec(written) ?? [];
  return name && value ? { sigil: '@', name, value } : undefined;
}

/** Lists the variables of stylesheets and of the project's files that they import, in the order of the cascade. */
export function declarationsIn(files: readonly string[], reading: Reading): Declared {
  const found: Declared = { declarations: [], modules: new Map(), unfollowed: new Set() };
  const visited = new Set<string>();

  function add(
    variable: Pick<Declaration, 'sigil' | 'name' | 'value'>,
    node: ChildNode,
    context: Context,
  ): void {
    const { document, place } = context;
    const flags = [...variable.value.matchAll(/!(default|global|important)\b/g)].map(([, flag]) => flag);
    const isImportant = node.type === 'decl' && node.important;
    // A variable of Sass or Less inside any block is local to that block.
    const isLocal = variable.sigil !== '--' && !context.isTop;
    found.declarations.push({
      ...variable,
      value: variable.value.replace(/!(default|global|important)\b/g, '').trim(),
      document,
      line: node.source?.start?.line,
      scopes: isLocal ? [] : context.scopes,
      place,
      strength: isImportant ? strength.important : context.strength,
      isDefault: flags.includes('default'),
    });
  }

  /** An imported file is often all mixins, so a fault in it is no reason to refuse the variables beside it. */
  function canLoad(file: string): boolean {
    try {
      return Boolean(reading.load(file));
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      reading.warn({ ...error.problem, message: `${error.problem.message} Its import was skipped.` });
      return false;
    }
  }

  function visitImport(rule: AtRule, context: Context): void {
    const from = context.document.file;
    const settings = /\bwith\s*(\(.*\))$/s.exec(rule.params)?.[1];
    for (const [name, value] of mapEntries(settings ?? '') ?? [])
      add({ sigil: '$', name: name.replace(/^\$/, ''), value }, rule, context);
    for (const target of importTargets(rule.params)) {
      const file = findImport(target, from);
      if (!file) {
        if (/^tailwindcss\b/.test(target)) found.tailwindTheme ??= findTailwindTheme(from);
        else if (!/^(sass:|https?:|\/\/|dozen-ui\/)/.test(target)) found.unfollowed.add(target);
        continue;
      }
      if (isGenerated(file) || !canLoad(file)) continue;
      const name = /\sas\s+([\w-]+)/.exec(rule.params)?.[1] ?? basename(target).replace(/^_|\.\w+$/g, '');
      if (rule.name === 'use') found.modules.set(name, reading.load(file));
      const isDark = /prefers-color-scheme:\s*dark/.test(rule.params);
      visitFile(file, { ...context, scopes: within(context.scopes, [isDark ? { appearance: 'dark' } : {}]) });
    }
  }

  function visitAtRule(rule: AtRule, context: Context): void {
    if (/^(import|use|forward)$/.test(rule.name)) return visitImport(rule, context);
    if (rule.name === 'property') {
      const initial = rule.nodes?.find((node) => node.type === 'decl' && node.prop === 'initial-value');
      if (initial?.type !== 'decl') return;
      const variable = { sigil: '--', name: rule.params.trim().slice(2), value: initial.value } as const;
      return add(variable, rule, { ...context, strength: strength.fallback });
    }
    let own = context.strength;
    if (isEnhancement(rule) || (rule.name === 'theme' && /\bdefault\b/.test(rule.params)))
      own = strength.fallback;
    else if (rule.name === 'layer' || rule.name === 'theme') own = Math.min(own, strength.layered);
    enter(rule, scopesOfAtRule(rule), `@${rule.name} ${rule.params}`, { ...context, strength: own });
  }

  function enter(block: Container, scopes: Scope[], place: string, outer: Context): void {
    visitAll(block, {
      ...outer,
      scopes: within(outer.scopes, scopes),
      place: outer.scopes.length > 0 ? place.slice(0, 200).replace(/\s+/g, ' ').trim() : outer.place,
      isTop: false,
    });
  }

  function visitAll(block: Container, outer: Context): void {
    const context = { ...outer, depth: outer.depth + 1 };
    const { file } = context.document;
    if (context.depth > limits.nesting) {
      const message = `Its blocks and imports nest deeper than the limit of ${limits.nesting} levels.`;
      throw new TokenError({ file, line: block.source?.start?.line, message, remedy: 'Flatten them.' });
    }
    const isLess = dialectOf(file) === 'less';
    for (const node of block.nodes ?? []) {
      const variable = variableIn(node, isLess);
      if (variable) add(variable, node, context);
      else if (node.type === 'atrule') visitAtRule(node, context);
      else if (node.type === 'rule') enter(node, scopesOfSelector(node.selector), node.selector, context);
    }
  }

  function visitFile(file: string, context: Omit<Context, 'document'>): void {
    if (visited.has(resolve(file))) return;
    if (visited.add(resolve(file)).size > limits.files) {
      const message = `It imports more than the limit of ${limits.files} files.`;
      throw new TokenError({ file, message, remedy: 'Name only the stylesheet with the variables.' });
    }
    const document = reading.load(file);
    if (document.sheet) visitAll(document.sheet, { ...context, document });
  }

  for (const file of files)
    visitFile(file, { scopes: [{}], place: '', strength: strength.plain, depth: 0, isTop: true });
  return found;
}
