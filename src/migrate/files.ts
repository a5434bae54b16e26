import ignore from 'ignore';
import { spawnSync } from 'node:child_process';
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { dig } from '../pipeline/data.ts';
import { onDisk } from '../pipeline/disk.ts';
import { TokenError } from '../pipeline/problems.ts';
import { decodeKeeping } from './encoding.ts';

/** What tools write, skipped whether or not git ignores it. */
const GENERATED =
  /^(node_modules|\.(git|hg|svn|yarn|pnpm-store|next|nuxt|astro|svelte-kit|turbo|cache|vercel|output))$/;

/** Says whether a path is ignored, or nothing if its rules do not speak of it. */
type Rules = (path: string, isFolder: boolean) => boolean | undefined;

const from = (folder: string, path: string, isFolder: boolean): string =>
  relative(folder, path).replaceAll('\\', '/') + (isFolder ? '/' : '');

/** Git knows best, with its global and local settings and the files that were added by force. */
function askGit(folder: string): Rules | undefined {
  const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const { status, stdout } = spawnSync('git', args, { cwd: folder, encoding: 'utf8', maxBuffer: 1 << 28 });
  if (status !== 0) return undefined;
  const ignored = new Set(stdout.split('\0'));
  // A folder that was named on purpose is migrated, even if the repository around it ignores it.
  return ignored.has('./') ? undefined : (path, isFolder) => ignored.has(from(folder, path, isFolder));
}

/** For a folder that is in no repository, or a machine without git. */
function readIgnoreFile(folder: string): Rules | undefined {
  const file = join(folder, '.gitignore');
  if (!existsSync(file)) return undefined;
  const rules = ignore({ ignorecase: false }).add(decodeKeeping(onDisk(file, () => readFileSync(file))).text);
  return (path, isFolder) => {
    const { ignored, unignored } = rules.test(from(folder, path, isFolder));
    return ignored || unignored ? ignored : undefined;
  };
}

/** The files under a folder that git does not ignore. Links are not followed, as they may lead out of the app. */
export function appFiles(root: string): string[] {
  function visit(folder: string, outer: Rules[], hasGit: boolean): string[] {
    const git = folder === root || existsSync(join(folder, '.git')) ? askGit(resolve(folder)) : undefined;
    const own = git ?? (hasGit ? undefined : readIgnoreFile(folder));
    const rules = own ? [own, ...outer] : outer;
    const entries = onDisk(folder, () => readdirSync(folder, { withFileTypes: true }));
    return entries
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        const isIgnored = rules
          .map((rule) => rule(path, entry.isDirectory()))
          .find((verdict) => verdict !== undefined);
        if (isIgnored || GENERATED.test(entry.name)) return [];
        if (entry.isDirectory()) return visit(path, rules, hasGit || Boolean(git));
        return entry.isFile() ? path : [];
      });
  }
  return visit(root, [], false);
}

/** Replaces files and keeps their permissions. All are written aside first, so that a failure leaves the app as it was. */
export function replaceFiles(files: ReadonlyMap<string, Buffer>): void {
  const aside = (path: string): string => `${path}.${process.pid}.tmp`;
  let current = '';
  try {
    for (const [path, bytes] of files) {
      current = path;
      accessSync(path, constants.W_OK);
      writeFileSync(aside(path), bytes);
      chmodSync(aside(path), statSync(path).mode);
    }
    for (current of files.keys()) renameSync(aside(current), current);
  } catch (error) {
    for (const path of files.keys()) rmSync(aside(path), { force: true });
    throw new TokenError({
      file: current,
      message: `It cannot be written (${String(dig(error, 'code'))}).`,
      remedy: 'Check its permissions and the free space, then run this again.',
    });
  }
}
