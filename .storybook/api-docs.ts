import { normalizePath, type Plugin } from 'vite';
import type { Component, ComponentApi } from '../scripts/api/model.ts';

/** Attaches each public component's props to it, for the Controls panel. */
export function apiDocs(components: readonly Component[]): Plugin {
  const statements = new Map<string, Set<string>>();
  for (const { file, local, description, props } of components) {
    const api: ComponentApi = { description, props };
    // The test keeps a module working after its component is renamed.
    const statement = `if (typeof ${local} !== 'undefined') ${local}.__api = ${JSON.stringify(api)};`;
    const id = normalizePath(file);
    statements.set(id, new Set(statements.get(id)).add(statement));
  }
  return {
    name: 'dozen:api-docs',
    transform: {
      filter: { id: /\/src\/.*\.tsx?$/ },
      handler(code, id) {
        const own = statements.get(id);
        return own && { code: [code, ...own].join('\n'), map: null };
      },
    },
  };
}
