import { asText, dig } from '../data.ts';
import { limits, pathOf } from '../limits.ts';
import { quote, TokenError } from '../problems.ts';
import { parseReference } from '../read/files.ts';
import type { Merged } from '../read/merge.ts';
import type { RawToken } from '../read/source.ts';

interface Group {
  keys: string[];
  children: Map<string, Group>;
  token?: RawToken;
  type?: string;
  base?: { reference: unknown; file: string };
  state?: 'open' | 'done';
}

function childOf(group: Group, key: string): Group {
  const child = group.children.get(key) ?? { keys: [...group.keys, key], children: new Map() };
  group.children.set(key, child);
  return child;
}

function targetKeys(reference: unknown, file: string): string[] | undefined {
  const text = (asText(reference) ?? asText(dig(reference, '$ref')))?.trim();
  if (text?.startsWith('#')) return parseReference(text, file).keys;
  return text?.replace(/^\{|\}$/g, '').split('.');
}

function buildTree({ tokens, groups }: Merged): Group {
  const root: Group = { keys: [], children: new Map() };
  for (const token of tokens.values()) token.keys.reduce(childOf, root).token = token;
  for (const { keys, file, type, extends: reference } of groups) {
    const group = keys.reduce(childOf, root);
    group.type = type ?? group.type;
    if (reference !== undefined) group.base = { reference, file };
  }
  // A $ref looks like a token until its target turns out to be a group, when it means $extends.
  for (const { keys, value, document } of tokens.values()) {
    const reference = asText(dig(value, '$ref'));
    if (!reference?.startsWith('#')) continue;
    const path = targetKeys(reference, document.file) ?? [];
    const target = path.reduce<Group | undefined>((group, key) => group?.children.get(key), root);
    if (!target || target.token) continue;
    Object.assign(keys.reduce(childOf, root), { token: undefined, base: { reference, file: document.file } });
  }
  return root;
}

/** Applies `$extends`, and gives tokens the `$type` of groups that are declared in another file. */
export function inherit(
  merged: Merged,
  document: (file: string) => RawToken['document'],
): Map<string, RawToken> {
  const hasReference = [...merged.tokens.values()].some(({ value }) => dig(value, '$ref'));
  if (merged.groups.length === 0 && !hasReference) return merged.tokens;
  const root = buildTree(merged);
  let copies = 0;

  function refuse(group: Group, file: string, what: string): never {
    const message = `$extends ${what}.`;
    throw new TokenError({
      file,
      token: group.keys.slice(0, 8).join('.'),
      message,
      remedy: 'Extend fewer or smaller groups.',
    });
  }

  function copy(from: Group, to: Group, file: string): void {
    if (++copies > limits.inherited)
      refuse(to, file, `copies more than the limit of ${limits.inherited} tokens`);
    if (to.keys.length > limits.nesting) refuse(to, file, `nests deeper than the limit of ${limits.nesting}`);
    // A token replaces an inherited group whole, and a group an inherited token. A $root is part of its group.
    const isLeaf = ({ token, children }: Group): boolean => !!token && !token.isRoot && children.size === 0;
    if (isLeaf(to) && !from.token) return;
    if (isLeaf(from) && !to.token && to.children.size > 0) return;
    to.type ??= from.type;
    if (from.token && !to.token) {
      const path = pathOf(to.keys, file);
      to.token = { ...from.token, keys: to.keys, path, id: undefined };
    } else if (from.token && to.token) {
      to.token = { ...to.token, groupType: to.token.groupType ?? from.token.groupType };
    }
    for (const [key, child] of from.children) copy(child, childOf(to, key), file);
  }

  function applyBase(group: Group, chain: number): void {
    if (!group.base) return;
    const { reference, file } = group.base;
    group.base = undefined;
    if (chain > limits.nesting)
      refuse(group, file, `makes a chain longer than the limit of ${limits.nesting}`);
    let target: Group | undefined = root;
    for (const key of targetKeys(reference, file) ?? ['']) {
      if (target && !target.children.has(key)) applyBase(target, chain + 1);
      target = target?.children.get(key);
    }
    let fault: [message: string, remedy: string];
    if (!target) fault = ['which does not exist', 'Correct the name, or pass the file that defines it.'];
    else if (target.token && target.children.size === 0)
      fault = ['which is a token', 'Extend a group, or use an alias.'];
    else if (target.state === 'open' || group.keys.every((key, at) => target.keys[at] === key)) {
      fault = ['which makes a cycle', 'Remove one $extends of the cycle.'];
    } else {
      expand(target, chain + 1);
      return copy(target, group, file);
    }
    const path = group.keys.join('.');
    const problem = {
      file,
      token: path,
      message: `It extends ${quote(reference)}, ${fault[0]}.`,
      remedy: fault[1],
    };
    group.token = { keys: group.keys, path, document: document(file), value: undefined, problem };
  }

  function expand(group: Group, chain: number): void {
    if (group.state) return;
    group.state = 'open';
    // Children first: what a child extends itself outranks what it inherits through its parent.
    for (const child of group.children.values()) expand(child, chain);
    applyBase(group, chain);
    group.state = 'done';
  }

  const tokens = new Map<string, RawToken>();
  function collect(group: Group, inheritedType: string | undefined): void {
    const groupType = group.type ?? inheritedType;
    const { token } = group;
    if (token) tokens.set(token.path, token.groupType || !groupType ? token : { ...token, groupType });
    for (const child of group.children.values()) collect(child, groupType);
  }

  expand(root, 0);
  collect(root, undefined);
  return tokens;
}
