/** What one source file takes from Dozen. */
export interface Usage {
  names: string[];
  /** Why every component has to be kept, if the file uses the package in a way that names none. */
  unknown?: string;
}

/** Backticks count only in a call. Elsewhere they are Markdown's way to mention the package. */
const SPECIFIER = /(['"])dozen-ui\1|`(?<=\(\s*`)dozen-ui`/g;
const COMMENT = /\/\*[\s\S]*?\*\/|\/\/.*/g;
const NAMED = /\b(?:import|export)\s*(type\s*)?\{([^{}]*)\}\s*from\s*$/;
/** These take no component. The `theme.d.ts` of `dozen build` has a bare import and a declaration. */
const NO_CODE = /\b(?:import|declare\s+module|(?:import|export)\s+type\s*\*(?:\s*as\s+\S+)?\s*from)\s*$/;

/** More than the longest import list, and short enough to keep the scan linear. */
const LOOK_BACK = 20_000;

/** Reads the imports of `dozen-ui` from JavaScript, TypeScript or Markdown. What it cannot follow is `unknown`. */
export function readUsage(code: string): Usage {
  const usage: Usage = { names: [] };
  let from = 0;
  for (const { index } of code.matchAll(SPECIFIER)) {
    const before = code.slice(Math.max(from, index - LOOK_BACK), index).replace(COMMENT, '');
    from = index;
    const [statement, isType, list = ''] = NAMED.exec(before) ?? [];
    if (isType || NO_CODE.test(before)) continue;
    if (statement === undefined) {
      usage.unknown ??= `line ${code.slice(0, index).split('\n').length} uses dozen-ui without naming what it takes`;
      continue;
    }
    for (const part of list.split(',')) {
      const name = /^\s*(?!type\s+[\w$])['"]?([\w$]+)/.exec(part)?.[1];
      if (name) usage.names.push(name);
    }
  }
  return usage;
}

/**
 * The names that occur as a word anywhere in a file, as `red` does in `color="red"`, `var(--red-9)` and
 * `vars.red`, and `shadow` in `vars.color.shadowEdge`. A comment counts too: a needless colour costs under a
 * kilobyte, and a missing one is a broken page.
 */
export function namesIn(text: string, names: readonly string[]): string[] {
  const words = new Set(text.match(/[A-Z]?[a-z]+/g));
  return names.filter((name) => words.has(name));
}

/** Stands for a container breakpoint whose name is computed, and so could be any. */
export const ANY_CONTAINER = '@';

/** The strings in a file that could be container breakpoints, such as `'@xs'`. */
export function containerKeysIn(text: string): string[] {
  const computed = /`@\$\{|(['"])@\1\s*\+/.test(text) ? [ANY_CONTAINER] : [];
  return [...(text.match(/(?<=['"`])@[\w-]+(?=\\?['"`])/g) ?? []), ...computed];
}
