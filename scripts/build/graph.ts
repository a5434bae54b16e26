import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

/** A relative specifier after `from`, `import` or `import(`, in code that the compiler wrote. */
export const RELATIVE_IMPORT = /(?<=(?:from|import)\s*\(?\s*['"])\.\.?\/[^'"]+(?=['"])/g;

const PACKAGE_IMPORT =
  /(?<=(?:^(?:import|export|\})(?: .*)? from |^import |\bimport\()['"])[@\w][\w@/:.-]*(?=['"])/gm;

/** The packages and built-in modules that a compiled module or a declaration imports. */
export const packagesIn = (code: string): string[] => code.match(PACKAGE_IMPORT) ?? [];

/** Modules by their path under the output folder, each with the modules that it imports. */
export type Graph = (module: string) => string[];

export function importsIn(module: string, code: string): string[] {
  return (code.match(RELATIVE_IMPORT) ?? []).map((specifier) => posix.join(posix.dirname(module), specifier));
}

export function readGraph(folder: string): Graph {
  const known = new Map<string, string[]>();
  return (module) => {
    if (!known.has(module)) known.set(module, importsIn(module, readFileSync(join(folder, module), 'utf8')));
    return known.get(module) ?? [];
  };
}

/** Everything that the entries load, in the order in which it runs. */
export function reachable(graph: Graph, entries: readonly string[]): string[] {
  const seen = new Set<string>();
  const order: string[] = [];
  function visit(module: string): void {
    if (seen.has(module)) return;
    seen.add(module);
    graph(module).forEach(visit);
    order.push(module);
  }
  entries.forEach(visit);
  return order;
}
