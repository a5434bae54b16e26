import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Page {
  name: string;
  /** From the package's root. */
  path: string;
  text: string;
  /** The page's name, its title and the exports that it covers, all squeezed. */
  keys: string[];
}

const MOST_SUGGESTIONS = 4;
/** A part's heading, or an alias, as `scripts/docs/markdown.ts` writes them. */
const EXPORT = /(?<=^## Props$[\s\S]*^### ).+|(?<=^Also exported as `)\w+/gm;

const squeeze = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

export function readIndex(root: string): string | undefined {
  const file = join(root, 'llms.txt');
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}

/** The components' pages, then the guides, then the README. */
export function readPages(root: string): Page[] {
  const paths = ['docs/components', 'docs'].flatMap((folder) =>
    readdirSync(join(root, folder)).map((file) => `${folder}/${file}`),
  );
  return [...paths, 'README.md']
    .filter((path) => path.endsWith('.md'))
    .map((path) => {
      const name = path.replace(/.*\/|\.md$/g, '');
      const text = readFileSync(join(root, path), 'utf8');
      const title = /^# (.+)/.exec(text)?.[1] ?? name;
      const exports = path.includes('components/') ? (text.match(EXPORT) ?? []) : [];
      return { name, path, text, keys: [name, title, ...exports].map(squeeze) };
    });
}

/** The pages that a name, an export or a path from the index stands for, with the exact spelling first. */
export function findPages(pages: readonly Page[], wanted: string): Page[] {
  const name = wanted.replace(/.*[\\/]|\.md(#.*)?$/g, '');
  const found = pages.filter(({ keys }) => keys.includes(squeeze(name)));
  return found.sort((a, b) => Number(b.name === name) - Number(a.name === name));
}

/** How many letters must be added, dropped or changed to turn one word into the other. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let at = 0; at < from.length; at++) {
    const next = [at + 1];
    for (let index = 0; index < to.length; index++)
      next.push(
        Math.min(next[index]! + 1, row[index + 1]! + 1, row[index]! + Number(from[at] !== to[index])),
      );
    row = next;
  }
  return row[to.length]!;
}

/** Pages whose names are spelled nearly so or hold the word. Failing those, the pages that use the word most. */
export function suggestPages(pages: readonly Page[], name: string): Page[] {
  const wanted = squeeze(name);
  if (wanted.length < 2) return [];
  const best = (cost: (page: Page) => number): Page[] =>
    pages
      .map((page) => ({ page, cost: cost(page) }))
      .filter((each) => each.cost < Infinity)
      .sort((a, b) => a.cost - b.cost)
      .slice(0, MOST_SUGGESTIONS)
      .map(({ page }) => page);

  const near = best((page) => {
    const own = squeeze(page.name);
    const edits = Math.min(...page.keys.map((key) => distance(wanted, key)));
    return edits <= Math.min(2, wanted.length / 2.5) || own.includes(wanted) || wanted.includes(own)
      ? edits
      : Infinity;
  });
  if (near.length > 0) return near;
  return best(({ text }) => {
    const mentions = text.toLowerCase().split(name.toLowerCase()).length - 1;
    return mentions > 0 ? -mentions : Infinity;
  });
}
