import { type FSWatcher, readdirSync, statSync, watch as watchFolder } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isSkipped } from '../disk.ts';

export interface WatchOptions {
  /** The files and folders to watch. They need not exist, and are asked for again after every run. */
  paths: () => Iterable<string>;
  /** Whether a change to this path is of no interest, such as the task's own output. */
  ignore?: (path: string) => boolean;
}

/** An editor saves a file in several steps, which should cause one run. */
const settleMs = 60;

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/**
 * Folders, each with the names that matter in it, or `all`. Files are watched through their folder,
 * because editors replace a file when they save it, which ends a watch on the file itself.
 */
function foldersToWatch(paths: Iterable<string>): Map<string, Set<string> | 'all'> {
  const folders = new Map<string, Set<string> | 'all'>();
  function addTree(folder: string): void {
    folders.set(folder, 'all');
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (entry.isDirectory() && !isSkipped(entry.name)) addTree(join(folder, entry.name));
      }
    } catch {
      // It vanished or is unreadable, which the task reports if it matters.
    }
  }
  for (const given of paths) {
    let path = resolve(given);
    if (isFolder(path)) addTree(path);
    while (!isFolder(dirname(path)) && dirname(path) !== path) path = dirname(path);
    const names = folders.get(dirname(path)) ?? new Set<string>();
    if (names !== 'all') folders.set(dirname(path), names.add(basename(path)));
  }
  return folders;
}

/**
 * Runs a task now and after every change, never two at once. The task deals with bad input itself; if it
 * throws, watching ends with that error.
 */
export async function watch(
  task: () => void | Promise<void>,
  { paths, ignore }: WatchOptions,
): Promise<void> {
  let watchers: FSWatcher[] = [];
  let isDirty = false;
  let wake = (): void => {};

  function arm(): void {
    const earlier = watchers;
    watchers = [...foldersToWatch(paths())].flatMap(([folder, names]) => {
      const onChange = (_: string, name: string | null): void => {
        const matters = name === null || (names === 'all' ? !isSkipped(name) : names.has(name));
        if (!matters || (name && ignore?.(join(folder, name)))) return;
        isDirty = true;
        wake();
      };
      return isFolder(folder) ? watchFolder(folder, onChange).on('error', () => onChange('error', null)) : [];
    });
    for (const watcher of earlier) watcher.close();
  }

  try {
    for (;;) {
      isDirty = false;
      // Before the run so that an edit during it is seen, and after it for the files that it found.
      arm();
      await task();
      arm();
      if (!isDirty) await new Promise<void>((done) => (wake = done));
      await new Promise((done) => setTimeout(done, settleMs));
    }
  } finally {
    for (const watcher of watchers) watcher.close();
  }
}
