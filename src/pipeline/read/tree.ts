import { colorsNamed } from 'culori';
import { asText, type Data, dig, isData, isList, words } from '../data.ts';
import { pathOf } from '../limits.ts';
import { isMetadata } from './metadata.ts';
import {
  bareSurplus,
  holdsTokens,
  isToken,
  isValueObject,
  lacksValue,
  looksLikeValue,
  tokenProperties,
} from './shapes.ts';
import type { Content, Document, RawToken } from './source.ts';
import { isValueKey, tokenDetails, wrapsValue } from './token.ts';

const designWords = /^(colou?rs?|radius|radii|spac(e|es|ing)|sizes?|fonts?|primary|accent|brand)$/;

/** Whether a bare value shows that its file is about design, and is not just any JSON. */
function isDesignValue({ keys, value }: RawToken): boolean {
  if (looksLikeValue(value) || isData(value)) return true;
  if (typeof value === 'string' && Object.hasOwn(colorsNamed, value.toLowerCase())) return true;
  return keys.flatMap(words).some((word) => designWords.test(word));
}

/** Flags, blanks and empty groups hold nothing that a theme could lose. */
function holdsValue(node: unknown): boolean {
  if (isData(node) || isList(node)) return Object.values(node).some(holdsValue);
  return typeof node === 'number' || (typeof node === 'string' && node !== '');
}

/** Whether something under a name such as "label" or "status" is a token or a group all the same. */
function holdsDesign(node: unknown): boolean {
  if (isToken(node) || looksLikeValue(node)) return true;
  return (isData(node) || isList(node)) && Object.values(node).some(holdsDesign);
}

/** The keys beside a mode's value that hold something else. A mode has no modes of its own. */
function unreadInMode(mode: unknown): string[] {
  if (!isData(mode) || !wrapsValue(mode)) return [];
  const isRead = (key: string): boolean =>
    isMetadata(key) || (isValueKey(mode, key) && !/darkValue/.test(key));
  return Object.keys(mode).filter((key) => !isRead(key) && holdsValue(mode[key]));
}

/** A list's items by name where they have names, else by position; nothing if the list is one value. */
function listAsGroup(items: unknown[]): [string, unknown][] | undefined {
  if (items.every((item) => typeof dig(item, 'name') === 'string')) {
    return items.filter(isData).map((item) => {
      const key = ['color', 'hex'].find((name) => typeof item[name] === 'string');
      const { [key ?? '']: value, type: _kind, ...rest } = item;
      return [String(item.name), !key || isToken(item) ? item : { ...rest, $value: value }];
    });
  }
  const isColor = (item: unknown): boolean => looksLikeValue(item) && !/^[-\d.{]/.test(String(item));
  return items.some(isColor) || items.some(holdsTokens) ? Object.entries(items) : undefined;
}

/**
 * Lists the tokens in nested groups. This one walk reads DTCG, Style Dictionary 3, a Tokens Studio set,
 * most plugins' exports and files of bare values. Each value becomes a token, is metadata, or is `unread`.
 */
export function readTree(tree: unknown, document: Document): Content {
  const content: Required<Content> = { tokens: [], groups: [], unread: [] };
  const { file, repeats } = document;
  const isBare = !holdsTokens(tree);
  const isMostlyBare = isBare || bareSurplus(tree) >= 0;

  function add(keys: string[], details: Omit<RawToken, 'keys' | 'path' | 'document'>, line?: number): void {
    const token: RawToken = { keys, path: pathOf(keys, file), document, ...details };
    if (line) {
      const message = 'It is defined twice, with different values.';
      token.problem = { file, line, token: token.path, message, remedy: 'Rename or remove one of them.' };
    }
    if (keys.length > 0) content.tokens.push(token);
    else skip(['$root'], details.value);
  }

  function skip(keys: string[], node: unknown): void {
    if (holdsValue(node)) content.unread.push(keys.join('.'));
  }

  /** Among bare values, `{ "label": "#666", "value": "#111" }` is a group with a member named "value". */
  function isGroupWithValue(node: Data): boolean {
    if (!isMostlyBare || !Object.hasOwn(node, 'value') || node.type !== undefined) return false;
    if (Object.keys(node).some((key) => key.startsWith('$'))) return false;
    return Object.entries(node).some(
      ([key, child]) =>
        !isValueKey(node, key) &&
        (looksLikeValue(child) || (!isMetadata(key) && holdsValue(child) && !holdsTokens(child))),
    );
  }

  function visitToken(node: Data, keys: string[], groupType: string | undefined, line?: number): void {
    const repeated = repeats.get(node);
    const details = tokenDetails(node, groupType);
    add(keys, { ...details, groupType }, line ?? repeated?.get('$value') ?? repeated?.get('value'));
    for (const [mode, value] of details.modes?.values ?? []) {
      for (const key of unreadInMode(value)) content.unread.push(`${keys.join('.')} (${key} in ${mode})`);
    }
    for (const [key, child] of Object.entries(node)) {
      // Some exports name the collection's mode in each token.
      if (isValueKey(node, key) || (key === 'mode' && typeof child === 'string')) continue;
      if (key === '$root') visit(child, keys, groupType, repeated?.get(key));
      else if (!key.startsWith('$') && !tokenProperties.has(key) && holdsTokens(child))
        visit(child, [...keys, key], groupType, repeated?.get(key));
      else if (!isMetadata(key) || (looksLikeValue(child) && !/value|original|name|key/i.test(key)))
        skip([...keys, key], child);
    }
  }

  function visitGroup(node: Data, keys: string[], inherited: string | undefined): void {
    // Beside bare values, "name" or "label" is a value like the others.
    const hasMetadata = !isBare && (!isMostlyBare || keys.length === 0 || Object.values(node).some(isToken));
    const type = asText(node.$type) ?? (hasMetadata ? asText(node.type) : undefined);
    if (type || node.$extends !== undefined)
      content.groups.push({ keys, file, type, extends: node.$extends });
    const groupType = type ?? inherited;
    for (const [key, child] of Object.entries(node)) {
      const line = repeats.get(node)?.get(key);
      if (key === '$root') {
        const at = content.tokens.length;
        visit(child, keys, groupType, line);
        const root = content.tokens[at];
        if (root) root.isRoot = true;
      } else if (key.startsWith('$') && !(isBare && looksLikeValue(child))) {
        if (key !== '$extends' && !isMetadata(key)) skip([...keys, key], child);
      } else if (!hasMetadata || !isMetadata(key) || holdsDesign(child)) {
        visit(child, [...keys, key], groupType, line);
      }
    }
  }

  function visit(node: unknown, keys: string[], groupType: string | undefined, line?: number): void {
    if (isList(node)) {
      const group = listAsGroup(node);
      for (const [key, item] of group ?? []) visit(item, [...keys, key], groupType);
      if (!group) add(keys, { value: node, groupType }, line);
    } else if (!isData(node) || (isValueObject(node) && !isToken(node))) {
      if (isBare ? node !== null : holdsValue(node)) add(keys, { value: node, groupType }, line);
    } else if (keys.length > 0 && (isToken(node) || lacksValue(node)) && !isGroupWithValue(node)) {
      visitToken(node, keys, groupType, line);
    } else {
      visitGroup(node, keys, groupType);
    }
  }

  visit(tree, [], undefined);
  return isBare && !content.tokens.some(isDesignValue) ? { tokens: [], groups: content.groups } : content;
}
