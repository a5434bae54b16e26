import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { anchorOf } from './model.ts';

const prose = (file: string): string => readFileSync(file, 'utf8').replace(/^ *```[\s\S]*?^ *```/gm, '');

function anchorsIn(file: string): string[] {
  return [...prose(file).matchAll(/^#+ (.*)/gm)].map(([, heading = '']) => anchorOf(heading));
}

/** The relative links in the README, `llms.txt` and `docs/` whose file or heading is not under `root`. */
export function deadLinks(root: string): string[] {
  return ['README.md', 'llms.txt', ...globSync('docs/**/*.md', { cwd: root })].flatMap((page) => {
    const file = join(root, page);
    const links = [
      ...prose(file)
        .replace(/`[^`\n]*`/g, '')
        .matchAll(/\]\((?![a-z]+:)([^)\s]+)\)/g),
    ];
    return links.flatMap(([, link = '']) => {
      const [path, anchor] = link.split('#');
      const target = path ? join(dirname(file), path) : file;
      const exists = existsSync(target) && !relative(root, target).startsWith('..');
      return exists && (!anchor || anchorsIn(target).includes(anchor)) ? [] : `${page}: ${link}`;
    });
  });
}
