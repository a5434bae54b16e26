import type { FunctionNode, Node } from 'postcss-value-parser';
import { limits } from '../../limits.ts';
import { BadValue, quote } from '../../problems.ts';
import { parser } from '../parsers.ts';
import type { Dialect } from './parse.ts';

/** How a value finds the variables that it uses. */
export interface Surroundings {
  dialect: Dialect;
  appearance: 'light' | 'dark';
  /** Whether a `var()` that nothing here sets may stay, as a font loader sets it in the page. */
  keepsUnknown: boolean;
  /** The path of the token for `--name`, if it is set. */
  property: (name: string) => string | undefined;
  /** The path of the token for `$name`, `module.$name` or `@name`. */
  variable: (name: string, module?: string) => string;
  /** The text of a variable that holds one word or one string. */
  word: (name: string) => string | undefined;
}

const cssFunctions = new RegExp(
  `^(${[
    'calc|min|max|clamp|round|mod|rem|abs|sign|pow|sqrt|env|attr|url|minmax|repeat|fit-content|counter',
    'rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|color-mix|(repeating-)?(linear|radial|conic)-gradient',
    'cubic-bezier|steps|linear|(translate|scale|rotate|skew)(x|y|z|3d)?|matrix|blur|brightness|drop-shadow',
    'floor|ceil|',
  ].join('|')})$`,
);

function needsCompiler(what: string): BadValue {
  return new BadValue(
    `${what} needs a compiler, so it was skipped.`,
    'If the theme needs it, give it a plain value.',
  );
}

function splitAt(nodes: Node[], divider: string): Node[][] {
  const parts: Node[][] = [[]];
  for (const node of nodes) {
    if (node.type === 'div' && node.value === divider) parts.push([]);
    else if (node.type !== 'comment') parts.at(-1)?.push(node);
  }
  return parts;
}

function parseValue(text: string): Node[] {
  let depth = 0;
  for (const char of text) {
    depth += Number(char === '(') - Number(char === ')' && depth > 0);
    if (depth > limits.nesting)
      throw new BadValue(`It nests deeper than the limit of ${limits.nesting} levels.`, 'Simplify it.');
  }
  return parser('postcss-value-parser')(text).nodes;
}

const textOf = (nodes: Node[]): string => parser('postcss-value-parser').stringify(nodes).trim();
export const unquote = (text: string): string => text.replace(/^~?(["'])([^"']*)\1$/, '$2');

/** The keys and values of a Sass map, or nothing if the text is not one. */
export function mapEntries(text: string): [string, string][] | undefined {
  if (!text.startsWith('(')) return undefined;
  try {
    const [map, ...rest] = parseValue(text);
    if (map?.type !== 'function' || rest.length > 0) return undefined;
    const pairs = splitAt(map.nodes, ',')
      .filter((nodes) => textOf(nodes) !== '')
      .map((nodes) => splitAt(nodes, ':').map(textOf));
    return pairs.every(({ length }) => length === 2)
      ? pairs.map(([key = '', value = '']) => [unquote(key), value])
      : undefined;
  } catch (error) {
    // Read as a plain value, the same text reports the fault.
    if (error instanceof BadValue) return undefined;
    throw error;
  }
}

/** Fills in `#{$name}` and `@{name}` where the variable is a word, and leaves the bare expression elsewhere. */
export function interpolate(text: string, word: Surroundings['word']): string {
  return text.replace(
    /#\{([^{}]*)\}|@\{([\w-]+)\}/g,
    (whole, sass: string | undefined, less: string, at: number) => {
      const inside = sass?.trim() ?? `@${less}`;
      const known = /^[$@][\w-]+$/.test(inside) ? word(inside.slice(1)) : undefined;
      if (known !== undefined) return known;
      if (/^(?:px|r?em|%)/.test(text.slice(at + whole.length, at + whole.length + 3)))
        return `(${inside}) * 1`;
      return /\s[-+*/]\s/.test(inside) ? `(${inside})` : unquote(inside);
    },
  );
}

/** A stylesheet's value as a token's, with `{path}` for each variable. Throws a BadValue if it has none. */
export function toTokenValue(written: string, around: Surroundings): string {
  const isCss = around.dialect === 'css';

  function word(text: string): string {
    if (!isCss && text.includes('@@')) throw needsCompiler(quote(text));
    const pattern =
      around.dialect === 'less' ? /()@([\w-]+)/g : /(?:(?<![\w-])([a-z][\w-]*)\.)?\$([\p{L}\p{N}_-]+)/giu;
    return text.replace(
      pattern,
      (_, module: string | undefined, name: string) => `{${around.variable(name, module)}}`,
    );
  }

  function property(node: FunctionNode): string {
    const comma = node.nodes.findIndex(({ type, value }) => type === 'div' && value === ',');
    const name = textOf(comma < 0 ? node.nodes : node.nodes.slice(0, comma));
    if (!/^--[^\s$@]+$/.test(name)) throw needsCompiler(quote(textOf([node])));
    const path = around.property(name.slice(2).replaceAll('\\', ''));
    if (path !== undefined) return `{${path}}`;
    const fallback = comma < 0 ? '' : all(node.nodes.slice(comma + 1));
    if (around.keepsUnknown && node.value === 'var') return `var(${name}${fallback && `, ${fallback}`})`;
    return comma < 0 ? `{${name}}` : fallback;
  }

  function call(node: FunctionNode): string {
    const name = node.value.toLowerCase();
    if (name === 'var' || name === '--theme') return property(node);
    if (name === 'url') return textOf([node]);
    const parts = splitAt(node.nodes, ',');
    const [first = [], second = []] = parts;
    if (name === 'light-dark' && parts.length === 2)
      return all(around.appearance === 'light' ? first : second);
    if (isCss) return `${node.value}(${all(node.nodes)})`;
    if (name === '' && parts.length > 1) return parts.map(all).filter(Boolean).join(', ');
    if (name === 'math.div' && parts.length === 2) return `((${all(first)}) / (${all(second)}))`;
    if (/^(unquote|string\.unquote|e)$/.test(name)) return all(parseValue(unquote(textOf(first))));
    if (/^(meta\.)?inspect$/.test(name)) return all(first);
    if (/^map[-.]get$/.test(name)) {
      const [map = '', ...keys] = parts.map((part) => unquote(all(part)));
      if (/^\{[^{}]+\}$/.test(map) && keys.every((key) => /^[^{}]+$/.test(key)))
        return `${[map.slice(0, -1), ...keys].join('.')}}`;
    }
    // The parser takes the operator in `$a*(2)` for part of a function's name.
    const [, before = '', own = name] = /^(.*[*+]|-)([a-z]*)$/.exec(node.value) ?? [];
    if (!cssFunctions.test(own)) throw needsCompiler(`${node.value.slice(0, 60)}()`);
    return `${word(before)}${own}(${all(node.nodes)})`;
  }

  function one(node: Node): string {
    switch (node.type) {
      case 'function':
        return call(node);
      case 'word':
        return word(node.value);
      case 'div':
        return node.value === ',' ? ', ' : `${node.before && ' '}${node.value}${node.after && ' '}`;
      case 'space':
      case 'comment':
        return ' ';
      default:
        return textOf([node]);
    }
  }

  const all = (nodes: Node[]): string => nodes.map(one).join('').trim();

  // Less's ~"text" is the text without its quotes.
  const text = isCss ? written : interpolate(written, around.word).replace(/~(["'])(.*?)\1/g, '$2');
  if (!isCss && written.includes('`')) throw needsCompiler('Its JavaScript');
  if (/[{}]/.test(text))
    throw new BadValue(
      `${quote(written)} has braces in it, so it was skipped.`,
      'If the theme needs it, give it a plain value.',
    );
  if (/\n\s*(--|[$@])[\w-]+\s*:/.test(text) && !text.startsWith('('))
    throw new BadValue('Its value runs on into the next variable.', 'End it with a semicolon.');
  return all(parseValue(text));
}
