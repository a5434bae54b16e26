import { normalizePath, type Plugin } from 'vite';
import type { ComponentApi } from '../scripts/api/model.ts';
import { readApi } from '../scripts/api/read.ts';

/** For each source file, the statements that attach its components' API to them. */
function readStatements(): Map<string, Set<string>> {
  const statements = new Map<string, Set<string>>();
  for (const each of readApi(['src/index.ts']).flat()) {
    if (each.kind !== 'component') continue;
    const api: ComponentApi = { description: each.description, props: each.props };
    const file = normalizePath(each.file);
    // The test keeps a module working after its component is renamed.
    const statement = `if (typeof ${each.local} !== 'undefined') ${each.local}.__api = ${JSON.stringify(api)};`;
    statements.set(file, (statements.get(file) ?? new Set<string>()).add(statement));
  }
  return statements;
}

/** Gives autodocs each public component's props. They are read once, when Storybook starts. */
export function apiDocs(): Plugin {
  let statements: Map<string, Set<string>> | undefined;
  return {
    name: 'dozen:api-docs',
    transform: {
      filter: { id: /\/src\/(components|theme)\/.*\.tsx?$/ },
      handler(code, id) {
        const own = (statements ??= readStatements()).get(id);
        return own && { code: [code, ...own].join('\n'), map: null };
      },
    },
  };
}
