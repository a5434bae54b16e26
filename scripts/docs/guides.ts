import { readdirSync, readFileSync } from 'node:fs';
import type { Guide, Reference } from './model.ts';

const README_ROW = /^\| \[.+?\]\(docs\/([\w-]+)\.md\) *\| (.+?) *\|\r?$/gm;

/** The pages of `docs/`, in the order and with the summaries of the README's table. Any that it lacks come last. */
export function readGuides(): Guide[] {
  const rows = [...readFileSync('README.md', 'utf8').matchAll(README_ROW)];
  const summaries = new Map(rows.map(([, name = '', summary = '']) => [name, summary]));
  const files = readdirSync('docs').flatMap((file) => /^(.+)\.md$/.exec(file)?.[1] ?? []);
  return [...new Set([...summaries.keys(), ...files])].map((name) => {
    const text = readFileSync(`docs/${name}.md`, 'utf8');
    const title = (/^# (.+)/.exec(text)?.[1] ?? name).replaceAll('`', '');
    return { name, title, summary: summaries.get(name) ?? title, text };
  });
}

export function readStart(): Reference['start'] {
  const readme = readFileSync('README.md', 'utf8');
  const install = /^npm install dozen-ui.*/m.exec(readme)?.[0];
  const app = /^```tsx\s([\s\S]*?)^```/m.exec(readme)?.[1]?.trim();
  if (!install || !app)
    throw new Error("The site's introduction needs `npm install dozen-ui` and a tsx sample in README.md.");
  return { install, app };
}
