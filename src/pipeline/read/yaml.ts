import type { Scalar, YAMLMap } from 'yaml';
import { type Data, isData } from '../data.ts';
import { limits } from '../limits.ts';
import { type Problem, quote, TokenError } from '../problems.ts';
import { repeatProblem } from './parse.ts';
import { parser } from './parsers.ts';
import type { Document } from './source.ts';

/** A converted node, with the size and depth that it has once its aliases are written out. */
interface Converted {
  data: unknown;
  size: number;
  depth: number;
}

/** What a member counts for besides its text, which keeps the copies within the limit on tokens too. */
const memberSize = limits.aliasedInAll / limits.tokens;

function remedyFor(written: string): string {
  if (/^(<{7}|={7}|>{7})/.test(written)) return 'Resolve the merge conflict.';
  if (written.startsWith('```')) return 'Remove the Markdown fence around the YAML.';
  if (/^ *\t/.test(written)) return 'Indent with spaces, not tabs.';
  return 'Check the indentation there, and put quotes around a value with { }, # or a colon in it.';
}

/** Parses YAML to the data that the same file in JSON would give. */
export function parseYaml(text: string, file: string, warn: (problem: Problem) => void): Document {
  const { isAlias, isMap, isScalar, isSeq, isNode, LineCounter, parseAllDocuments } = parser('yaml');
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const lineOf = (node: unknown): number | undefined =>
    isNode(node) && node.range ? lineAt(node.range[0]) : undefined;
  function fail(line: number | undefined, message: string, remedy: string): never {
    throw new TokenError({ file, line, message, remedy });
  }
  const tooDeep = (line?: number): never =>
    fail(line, `The file nests deeper than the limit of ${limits.nesting} levels.`, 'Flatten its groups.');

  function parseOne(): unknown {
    // The parser's own check for repeated keys takes quadratic time, so `toMap` does that.
    const options = { lineCounter, uniqueKeys: false, prettyErrors: false, logLevel: 'error' } as const;
    const documents = parseAllDocuments(text, options);
    const [error] = documents.flatMap(({ errors, warnings }) => [
      ...errors,
      ...warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
    ]);
    if (error) {
      const line = lineAt(error.pos[0]);
      if (error.code === 'RESOURCE_EXHAUSTION') tooDeep(line);
      if (error.code === 'TAG_RESOLVE_FAILED')
        fail(line, `${error.message}.`, 'Write the value without a tag.');
      fail(line, `Syntax error: ${error.message}.`, remedyFor(text.split('\n', line).at(-1) ?? ''));
    }
    const [first, second] = documents
      .map(({ contents }) => contents)
      .filter((node) => node && !(isScalar(node) && node.value === null));
    if (second)
      fail(lineOf(second), 'The file holds several YAML documents.', 'Give each a file of its own.');
    return first;
  }

  const repeats: Document['repeats'] = new WeakMap();
  const anchors = new Map<string, Converted>();
  let aliased = 0;

  function toScalar(node: Scalar): unknown {
    const { value, source = '' } = node;
    // To YAML, the colours 001122 and 12e456 are numbers.
    if (typeof value === 'number') return /^(0\d{5}|(?=.{6}$)\d+e\d+)$/i.test(source) ? source : value;
    if (value !== null) return typeof value === 'object' ? source : value;
    const start = node.range?.[0] ?? 0;
    const color = /^ *(#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8}))(?: +#.*| *)(?:\n|$)/i.exec(
      text.slice(start, start + 200),
    )?.[1];
    if (source !== '' || !color) return null;
    const message = `To YAML, ${color} without quotes is a comment. It was read as a colour.`;
    warn({ file, line: lineOf(node), message, remedy: 'Put it in quotes.' });
    return color;
  }

  /** A key as it is written, so that 050 and 1.50 keep their zeros. */
  function keyOf(key: unknown): string {
    if (isScalar(key)) return typeof key.value === 'string' ? key.value : (key.source ?? '');
    const aliasedKey = isAlias(key) ? anchors.get(key.source)?.data : undefined;
    if (typeof aliasedKey === 'string' || typeof aliasedKey === 'number') return String(aliasedKey);
    return fail(lineOf(key), 'A name is not plain text.', 'Put quotes around a value with { } in it.');
  }

  function toMap(node: YAMLMap, child: (node: unknown) => unknown): unknown {
    const [only] = node.items;
    // To YAML, the alias {color.blue} without quotes is a map with one empty key.
    if (node.flow && node.items.length === 1 && only?.value === null) return `{${keyOf(only.key)}}`;
    const entries = new Map<string, unknown>();
    const own = new Set<string>();
    const repeated = new Map<string, number>();
    for (const pair of node.items) {
      const key = keyOf(pair.key);
      const line = lineOf(pair.key) ?? 1;
      const value = child(pair.value);
      if (key === '<<') {
        for (const base of [value].flat()) {
          if (!isData(base)) fail(line, `${quote(base)} cannot be merged with <<.`, 'Merge a group.');
          for (const [name, item] of Object.entries(base)) if (!entries.has(name)) entries.set(name, item);
        }
        continue;
      }
      if (own.has(key) && JSON.stringify(entries.get(key)) !== JSON.stringify(value)) {
        repeated.set(key, line);
        warn(repeatProblem(file, line, key));
      }
      own.add(key);
      entries.set(key, value);
    }
    const data: Data = Object.fromEntries(entries);
    if (repeated.size > 0) repeats.set(data, repeated);
    return data;
  }

  function convert(node: unknown, level: number): Converted {
    if (isAlias(node)) {
      const target =
        anchors.get(node.source) ??
        fail(
          lineOf(node),
          `The alias *${node.source} has no finished anchor above it.`,
          `Define &${node.source} first.`,
        );
      if (level + target.depth > limits.nesting) tooDeep(lineOf(node));
      aliased += target.size;
      if (aliased <= limits.aliasedInAll) return target;
      const message = `Its aliases expand past the limit of ${limits.aliasedInAll} characters.`;
      fail(lineOf(node), message, 'Do not build values from copies of copies.');
    }
    if (level > limits.nesting) tooDeep(lineOf(node));
    const result: Converted = { data: null, size: 0, depth: 0 };
    const child = (item: unknown): unknown => {
      const { data, size, depth } = convert(item, level + 1);
      result.size += size + memberSize;
      result.depth = Math.max(result.depth, depth + 1);
      return data;
    };
    if (isMap(node)) {
      result.data = toMap(node, child);
      for (const { key } of node.items) result.size += keyOf(key).length;
    } else if (isSeq(node)) result.data = node.items.map(child);
    else if (isScalar(node)) {
      result.data = toScalar(node);
      result.size = node.source?.length ?? 0;
    }
    if (isNode(node) && node.anchor) anchors.set(node.anchor, result);
    return result;
  }

  try {
    return { file, data: convert(parseOne(), 0).data, repeats };
  } catch (error) {
    // The parser recurses, so a file nested thousands deep overflows its stack.
    if (error instanceof RangeError) tooDeep();
    throw error;
  }
}
