import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { dig } from '../pipeline/data.ts';
import { findUp } from '../pipeline/disk.ts';
import { OLD_PACKAGE } from './names/modules.ts';

function readJson(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}

/** The version of a package that an app in `folder` has installed. */
export function installedVersion(folder: string, name: string): string | undefined {
  const file = findUp(folder, join('node_modules', name, 'package.json'));
  const version = file && dig(readJson(file), 'version');
  return typeof version === 'string' ? version : undefined;
}

/** Makes a search for the package, among a dependency and those that it brings, that needs Radix Themes. */
export function dependentFinder(folder: string): (name: string) => string | undefined {
  const lockFile = findUp(folder, 'package-lock.json');
  const locked = lockFile && dig(readJson(lockFile), 'packages');
  // One package can be reached by many ways. A search that found nothing need not be made again.
  let seen = new Set<string>();

  function search(name: string, from: string): string | undefined {
    const link = findUp(from, join('node_modules', name, 'package.json'));
    const file = link && realpathSync(link);
    // A package of the same workspace is migrated as the app is.
    if (seen.has(file ?? name) || (file && !file.includes(`${sep}node_modules${sep}`))) return undefined;
    seen.add(file ?? name);
    const manifest = file ? readJson(file) : dig(locked, `node_modules/${name}`);
    const [needs = [], peers = []] = ['dependencies', 'peerDependencies'].map((key) =>
      Object.keys(dig(manifest, key) ?? {}),
    );
    if ([...needs, ...peers].includes(OLD_PACKAGE)) return name;
    for (const need of needs) {
      const found = search(need, file ? dirname(file) : from);
      if (found) return found;
    }
    return undefined;
  }

  return (name) => {
    const found = search(name, folder);
    if (found) seen = new Set();
    return found;
  };
}
