import { limits } from '../limits.ts';
import { BadValue, type Problem, quote, TokenError } from '../problems.ts';
import type { Merged } from '../read/merge.ts';
import type { RawToken, Reading } from '../read/source.ts';
import { evaluate, type Evaluated } from './evaluate.ts';
import { inherit } from './inherit.ts';
import { createLinker, type Linked } from './links.ts';
import { createLookup } from './lookup.ts';
import type { TokenValue } from './values.ts';

/** A token with its aliases and maths worked out. */
export interface Token {
  /** A DTCG type, or the tool's own where DTCG has none. */
  type: string;
  /** Colours are `#rrggbb` or `#rrggbbaa`, and lengths carry their unit. */
  value: TokenValue;
  description?: string;
  file: string;
}

export interface Resolved {
  tokens: Map<string, Token>;
  broken: Map<string, Problem>;
}

interface Extent {
  size: number;
  depth: number;
}

interface Failure {
  problem: Problem;
  /** The problem at the far end of the aliases, which is the one to fix. */
  cause: Problem;
}

function measure(value: unknown): Extent {
  if (typeof value !== 'object' || value === null) return { size: String(value).length + 1, depth: 0 };
  const extent = { size: 2, depth: 1 };
  for (const [key, item] of Object.entries(value)) {
    const { size, depth } = measure(item);
    extent.size += size + key.length;
    extent.depth = Math.max(extent.depth, depth + 1);
  }
  return extent;
}

function problemIn(token: RawToken, message: string, remedy: string): Problem {
  return {
    file: token.document.file,
    ...(token.line && { line: token.line }),
    token: token.path,
    message,
    remedy,
  };
}

/** Resolves every token once. It keeps its own stack, so a chain of aliases may be of any length. */
export function resolveTokens(merged: Merged, reading: Reading): Resolved {
  const raw = inherit(merged, reading.load);
  const link = createLinker(createLookup(raw, merged, reading), reading);
  const done = new Map<RawToken, Evaluated & Extent>();
  const failed = new Map<RawToken, Failure>();
  const stack: { token: RawToken; linked: Linked; next: number }[] = [];
  const positions = new Map<RawToken, number>();
  let aliased = 0;

  function result(token: RawToken): Evaluated & Extent {
    const found = done.get(token);
    if (!found) throw new Error(`${token.path} was used before it was resolved.`);
    return found;
  }

  function attempt(token: RawToken, step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      const problem = problemIn(token, error.message, error.remedy);
      failed.set(token, { problem, cause: problem });
    }
  }

  function open(token: RawToken): void {
    if (done.has(token) || failed.has(token)) return;
    if (token.problem) failed.set(token, { problem: token.problem, cause: token.problem });
    else attempt(token, () => positions.set(token, stack.push({ token, linked: link(token), next: 0 }) - 1));
  }

  function cycleFrom(position: number): string {
    const names = stack.slice(position, position + 6).map(({ token }) => token.path);
    return [...names, ...(stack.length - position > 6 ? ['…'] : []), names[0]].join(' → ');
  }

  function close(token: RawToken, linked: Linked): void {
    let size = 0;
    for (const { target } of linked.links) {
      const position = positions.get(target);
      if (position !== undefined) {
        throw new BadValue(
          `Its aliases make a cycle: ${cycleFrom(position)}.`,
          'Give one of them a plain value.',
        );
      }
      const cause = failed.get(target)?.cause;
      if (cause) {
        const message = `It depends on ${quote(cause.token)} in ${cause.file}. ${cause.message}`;
        failed.set(token, { problem: problemIn(token, message, cause.remedy), cause });
        return;
      }
      size += result(target).size;
    }
    aliased += size;
    const refuse = (what: string): TokenError =>
      new TokenError(problemIn(token, `Aliases ${what}.`, 'Do not build values from copies of copies.'));
    if (size > limits.aliasedPerToken)
      throw refuse(`expand it past the limit of ${limits.aliasedPerToken} characters`);
    if (aliased > limits.aliasedInAll)
      throw refuse(`expand the tokens past the limit of ${limits.aliasedInAll} characters`);
    const evaluated = evaluate(token, linked, result, ({ message, remedy }) =>
      reading.warn(problemIn(token, message, remedy)),
    );
    const extent = measure(evaluated.value);
    if (extent.depth > limits.nesting)
      throw refuse(`nest it deeper than the limit of ${limits.nesting} levels`);
    done.set(token, Object.assign(evaluated, extent));
  }

  const resolved: Resolved = { tokens: new Map(), broken: new Map() };
  for (const [path, start] of raw) {
    open(start);
    for (let top; (top = stack.at(-1));) {
      const { token, linked } = top;
      const target = linked.links[top.next++]?.target;
      if (target && !positions.has(target)) open(target);
      if (target) continue;
      attempt(token, () => close(token, linked));
      stack.pop();
      positions.delete(token);
    }
    const failure = failed.get(start);
    if (failure) resolved.broken.set(path, failure.problem);
    else {
      const { type, value } = result(start);
      resolved.tokens.set(path, { type, value, description: start.description, file: start.document.file });
    }
  }
  return resolved;
}
