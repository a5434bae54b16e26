import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import type { Reference } from '../scripts/docs/model.ts';
import { writeReference } from '../scripts/docs/write.ts';

export const PAGES: string = resolve('.cache/site/pages');
export const PUBLIC: string = resolve('.cache/site/public');

/** Storybook makes a page without stories only from an MDX file, so each gets one that renders a component. */
function writePage(id: string, title: string, component: string, props = ''): void {
  const text = `import { Meta } from '@storybook/addon-docs/blocks';
import { ${component} } from '../../../.storybook/docs/${component}.tsx';

<Meta id="${id}" title="${title.replaceAll('"', '”')}" />

<${component} ${props} />
`;
  writeFileSync(join(PAGES, `${id}.mdx`), text);
}

/** Writes the pages that are not components, and the Markdown that the site serves to coding agents. */
export function writeSite(reference: Reference): void {
  for (const folder of [PAGES, PUBLIC]) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
  }
  writePage('introduction', 'Introduction', 'Introduction');
  writePage('overview', 'Overview', 'Overview');
  for (const { name, title } of reference.guides)
    writePage(`guides-${name}`, `Guides/${title}`, 'GuidePage', `name="${name}"`);

  for (const path of ['README.md', 'docs']) cpSync(path, join(PUBLIC, path), { recursive: true });
  writeReference(reference, PUBLIC);
}

const ID = 'virtual:reference';

/** Has `import reference from 'virtual:reference'` give the pages what Node has read. */
export function referenceModule(reference: Reference): Plugin {
  return {
    name: 'dozen:reference',
    resolveId: (source) => (source === ID ? `\0${ID}` : undefined),
    load: (id) =>
      id === `\0${ID}`
        ? `export default JSON.parse(${JSON.stringify(JSON.stringify(reference))});`
        : undefined,
  };
}
