import type { Plugin } from 'vite';

/** Attaches an example's file to its function, for the Code panel. */
export function exampleSource(): Plugin {
  return {
    name: 'dozen:example-source',
    enforce: 'pre',
    transform: {
      filter: { id: /\/src\/.*\/examples\/\w+\.tsx$/ },
      handler(code) {
        const name = /^export default function (\w+)/m.exec(code)?.[1];
        return name && { code: `${code}\n${name}.source = ${JSON.stringify(code)};`, map: null };
      },
    },
  };
}
