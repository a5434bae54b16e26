import { normalizePath, type Plugin } from 'vite';
import type { ComponentApi } from '../scripts/api/model.ts';
import { readApi } from '../scripts/api/read.ts';
import { readStyling } from '../scripts/api/styling.ts';

/** For each source file, the statements that attach its components' API to them. */
function readStatements(): Map<string, string[]> {
  const components = readApi(['src/index.ts'])
    .flat()
    .filter((each) => each.kind === 'component');
  const styling = readStyling();
  const statements = new Map<string, string[]>();
  for (const { file, local, description, props } of components) {
    // The name keeps "Show code" readable after minifying. A part that several namespaces share has no one prefix.
    const names = components
      .filter((each) => each.file === file && each.local === local)
      .map(({ name }) => name);
    const displayName =
      names.length === 1
        ? names[0]
        : (names.find((name) => file.endsWith(`/${name.split('.')[0]}.tsx`)) ?? local);
    const api: ComponentApi = { description, props, styling: styling[displayName?.split('.')[0] ?? ''] };
    const fields = JSON.stringify({ __api: api, __docgenInfo: { displayName }, displayName });
    // The test keeps a module working after its component is renamed.
    const statement = `if (typeof ${local} !== 'undefined') Object.assign(${local}, ${fields});`;
    const id = normalizePath(file);
    statements.set(id, [...new Set(statements.get(id)).add(statement)]);
  }
  return statements;
}

/** Gives autodocs each public component's props. They are read once, when Storybook starts. */
export function apiDocs(): Plugin {
  let statements: Map<string, string[]> | undefined;
  return {
    name: 'dozen:api-docs',
    transform: {
      filter: { id: /\/src\/.*\.tsx?$/ },
      handler(code, id) {
        const own = (statements ??= readStatements()).get(id);
        return own && { code: [code, ...own].join('\n'), map: null };
      },
    },
  };
}
