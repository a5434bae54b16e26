import { dig, isData, isList } from '../data.ts';
import { limits } from '../limits.ts';
import { BadValue, list, quote, TokenError } from '../problems.ts';
import { parseReference } from '../read/files.ts';
import { isMetadata } from '../read/metadata.ts';
import { isToken } from '../read/shapes.ts';
import type { Document, RawToken, Reading } from '../read/source.ts';
import { tokenDetails } from '../read/token.ts';
import { withPlainAliases } from './alias-text.ts';
import type { Lookup } from './lookup.ts';

/** A pointer to another token's value, or to the part of it that `inside` names. */
export class Link {
  readonly target: RawToken;
  readonly inside: string[];

  constructor(target: RawToken, inside: string[] = []) {
    this.target = target;
    this.inside = inside;
  }
}

/** Text with aliases in it, such as `{space.sm} * 2`. */
export class Template {
  readonly parts: (string | Link)[];

  constructor(parts: (string | Link)[]) {
    this.parts = parts;
  }
}

export interface Linked {
  value: unknown;
  modifiers: unknown[];
  links: Link[];
}

export function mapValues(value: unknown, change: (item: unknown) => unknown): unknown {
  if (isList(value)) return value.map(change);
  return isData(value)
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, change(item)]))
    : value;
}

/** Makes a function that replaces every kind of alias in a token's value with a Link. */
export function createLinker(lookup: Lookup, reading: Reading): (token: RawToken) => Linked {
  let inlined = 0;
  const unreadable = new Map<string, TokenError>();

  /** Many tokens may point into one bad file, which is parsed only once. */
  function load(file: string): Document {
    const known = unreadable.get(file);
    if (known) throw known;
    try {
      return reading.load(file);
    } catch (error) {
      if (error instanceof TokenError) unreadable.set(file, error);
      throw error;
    }
  }

  /** A pointer into a token goes through the merged tokens, so that it sees overrides as an alias does. */
  function pointerToToken(keys: string[]): Link | undefined {
    const names = keys.filter((key) => key !== '$root');
    const valueAt = names.indexOf('$value');
    const target = lookup.path((valueAt < 0 ? names : names.slice(0, valueAt)).join('.'));
    return target && new Link(target, valueAt < 0 ? [] : names.slice(valueAt + 1));
  }

  return (token) => {
    const links: Link[] = [];
    const keep = (link: Link): Link => (links.push(link), link);

    function linkAlias(alias: string): Link {
      const { token: target, inside } = lookup.alias(alias.replace(/^!/, '').trim(), token);
      return keep(new Link(target, inside));
    }

    function linkText(written: string): unknown {
      const text = withPlainAliases(written, token, lookup);
      if (!text.includes('{')) return text;
      const parts = text
        .trim()
        .split(/\{([^{}]+)\}/)
        .map((part, at) => (at % 2 ? linkAlias(part) : part))
        .filter((part) => part !== '');
      if (/^\s*\{[^}]*$/.test(text))
        throw new BadValue(`The alias ${quote(text)} is not closed.`, 'End it with }.');
      return parts.length === 1 ? parts[0] : new Template(parts);
    }

    function linkPointer(reference: string, document: Document, depth: number): unknown {
      let home = document;
      let keys: string[];
      try {
        const parsed = parseReference(reference, document.file);
        keys = parsed.keys;
        if (parsed.file) home = load(parsed.file);
      } catch (error) {
        if (!(error instanceof TokenError)) throw error;
        const { file, message, remedy } = error.problem;
        throw new BadValue(file === document.file ? message : `It refers to ${file}. ${message}`, remedy);
      }
      const link = pointerToToken(keys);
      if (link && (home === token.document || home === link.target.document)) return keep(link);
      const found = dig(home.data, ...keys);
      if (found === undefined)
        throw new BadValue(`The $ref ${quote(reference)} points at nothing.`, 'Correct its path.');
      inlined += JSON.stringify(found).length;
      if (inlined > limits.aliasedInAll) {
        const message = `$ref expands to more than the limit of ${limits.aliasedInAll} characters.`;
        throw new TokenError({
          file: document.file,
          token: token.path,
          message,
          remedy: 'Refer to smaller values.',
        });
      }
      return visit(isToken(found) && !found.unit ? tokenDetails(found).value : found, home, depth + 1);
    }

    function visit(value: unknown, document: Document, depth: number): unknown {
      if (depth > limits.nesting)
        throw new BadValue('Its $ref makes a cycle.', 'Give one of them a plain value.');
      if (typeof value === 'string') return linkText(value);
      if (isData(value) && typeof value.$ref === 'string') {
        const beside = Object.keys(value).filter((key) => key !== '$ref' && !isMetadata(key));
        if (beside.length > 0) {
          reading.warn({
            file: document.file,
            token: token.path,
            message: `What stands beside its $ref was not read: ${list(beside, 6)}.`,
            remedy: 'Write the value out, with a $ref for each part that it shares.',
          });
        }
        return linkPointer(value.$ref, document, depth);
      }
      if (isData(value) && Object.hasOwn(value, '$variable')) {
        const target = lookup.id(value.$variable);
        if (target) return keep(new Link(target));
        if (value.fallback !== undefined) return value.fallback;
        const message = `It points at the variable ${quote(value.$variable)}, which is not in these files.`;
        throw new BadValue(message, 'Export the collection or library that holds it too.');
      }
      return mapValues(value, (item) => visit(item, document, depth + 1));
    }

    const value = visit(token.value, token.document, 0);
    return { value, modifiers: (token.modifiers ?? []).map((item) => visit(item, token.document, 0)), links };
  };
}
