import { colorsNamed } from 'culori';
import { asText, type Data, dig, isData, isList, words } from '../data.ts';
import { pathOf } from '../limits.ts';
import {
  holdsTokens,
  isToken,
  isValueObject,
  lacksValue,
  looksLikeValue,
  tokenProperties,
} from './shapes.ts';
import type { Content, Document, RawToken } from './source.ts';
import { tokenDetails } from './token.ts';

const designWords = /^(colou?rs?|radius|radii|spac(e|es|ing)|sizes?|fonts?|primary|accent|brand)$/;

/** Whether a bare value shows that its file is about design, and is not just any JSON. */
function isDesignValue({ keys, value }: RawToken): boolean {
  if (looksLikeValue(value) || isData(value)) return true;
  if (typeof value === 'string' && Object.hasOwn(colorsNamed, value.toLowerCase())) return true;
  return keys.flatMap(words).some((word) => designWords.test(word));
}

/** A list's items by name where they have names, else by position; nothing if the list is one value. */
function listAsGroup(items: unknown[]): [string, unknown][] | undefined {
  if (items.every((item) => typeof dig(item, 'name') === 'string')) {
    return items.filter(isData).map((item) => {
      const color = item.color ?? item.hex;
      return [String(item.name), !isToken(item) && typeof color === 'string' ? color : item];
    });
  }
  const isColor = (item: unknown): boolean => looksLikeValue(item) && !/^[-\d.{]/.test(String(item));
  return items.some(isColor) || items.some(isToken) ? Object.entries(items) : undefined;
}

/**
 * Lists the tokens in nested groups. This one walk reads DTCG, Style Dictionary 3, a Tokens Studio set,
 * most plugins' exports and files of bare values.
 */
export function readTree(tree: unknown, document: Document): Content {
  const content: Content = { tokens: [], groups: [] };
  const { file, repeats } = document;
  const isBare = !holdsTokens(tree);

  function add(keys: string[], details: Omit<RawToken, 'keys' | 'path' | 'document'>, line?: number): void {
    const token: RawToken = { keys, path: pathOf(keys, file), document, ...details };
    if (line) {
      const message = 'It is defined twice, with different values.';
      token.problem = { file, line, token: token.path, message, remedy: 'Rename or remove one of them.' };
    }
    if (keys.length > 0) content.tokens.push(token);
  }

  function visitChildren(node: Data, keys: string[], groupType: string | undefined, inToken: boolean): void {
    for (const key of Object.keys(node)) {
      const child = node[key];
      const line = repeats.get(node)?.get(key);
      if (key === '$root') visit(child, keys, groupType, line);
      else if (key.startsWith('$') && !(isBare && looksLikeValue(child))) continue;
      else if (!inToken || (!tokenProperties.has(key) && holdsTokens(child))) {
        visit(child, [...keys, key], groupType, line);
      }
    }
  }

  function visit(node: unknown, keys: string[], groupType: string | undefined, line?: number): void {
    if (isList(node)) {
      const group = listAsGroup(node);
      for (const [key, item] of group ?? []) visit(item, [...keys, key], groupType);
      if (!group && isBare) add(keys, { value: node, groupType }, line);
    } else if (!isData(node) || (isBare && isValueObject(node))) {
      // Beside real tokens, bare text is a group's description or the like unless it is plainly a value.
      if (isBare ? node !== null : looksLikeValue(node)) add(keys, { value: node, groupType }, line);
    } else if (keys.length > 0 && (isToken(node) || lacksValue(node))) {
      const repeated = repeats.get(node);
      add(
        keys,
        { ...tokenDetails(node), groupType },
        line ?? repeated?.get('$value') ?? repeated?.get('value'),
      );
      visitChildren(node, keys, groupType, true);
    } else {
      const type = asText(node.$type) ?? (isBare ? undefined : asText(node.type));
      if (type || node.$extends !== undefined)
        content.groups.push({ keys, file, type, extends: node.$extends });
      visitChildren(node, keys, type ?? groupType, false);
    }
  }

  visit(tree, [], undefined);
  if (isBare && !content.tokens.some(isDesignValue)) content.tokens = [];
  return content;
}
