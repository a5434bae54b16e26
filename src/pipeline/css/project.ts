import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { dig, isData } from '../data.ts';
import { ancestors, findUp, isSkipped } from '../disk.ts';

/** What tools write into a project. A bundle or a lock file names every colour. */
const GENERATED =
  /^(dist|build|out|coverage|storybook-static|(playwright|test)-re\w+|package-lock\.json|pnpm-lock\.yaml)$/;

/** A package for Radix Themes reads the same variables. */
const OURS = /^(dozen-ui|@radix-ui\/themes)$/;

/** The app that a stylesheet belongs to: the package that holds it, or else the working directory. */
export function projectOf(stylesheet: string | undefined): string {
  const here = process.cwd();
  const [holder = here, installed] = (stylesheet ?? '').split(`${sep}node_modules${sep}`);
  // In a workspace, packages are installed above the app.
  if (installed) return ancestors(here).includes(holder) ? here : holder;
  const folder = stylesheet && ancestors(dirname(stylesheet)).find((each) => existsSync(manifestOf(each)));
  // That of a linked package, ours or one that wraps it, is not the app's.
  return folder && !isLinkedFrom(here, folder) ? folder : here;
}

const manifestOf = (folder: string): string => join(folder, 'package.json');

function packageField(folder: string, field: string): unknown {
  return existsSync(manifestOf(folder))
    ? dig(JSON.parse(readFileSync(manifestOf(folder), 'utf8').trim()), field)
    : undefined;
}

function dependenciesOf(folder: string, ...fields: string[]): string[] {
  return fields
    .map((field) => packageField(folder, field))
    .flatMap((all) => (isData(all) ? Object.keys(all) : []));
}

function locate(name: string, from: string): string | undefined {
  const found = findUp(from, join('node_modules', name));
  return found && realpathSync(found);
}

function isLinkedFrom(app: string, folder: string): boolean {
  const name = packageField(folder, 'name');
  return typeof name === 'string' && folder !== app && locate(name, app) === folder;
}

/** The packages that an app depends on and that may render Dozen: those that declare it, and those of its workspace. */
function packagesOn(root: string): string[] {
  const found = new Set([root]);
  const RUNTIME = ['dependencies', 'peerDependencies'];
  for (const folder of found) {
    for (const name of dependenciesOf(folder, ...RUNTIME, ...(folder === root ? ['devDependencies'] : []))) {
      const each = name === 'dozen-ui' ? undefined : locate(name, folder);
      if (!each) continue;
      const isInstalled = each.split(sep).includes('node_modules');
      if (!isInstalled || dependenciesOf(each, ...RUNTIME).some((other) => OURS.test(other))) found.add(each);
    }
  }
  return [...found].slice(1);
}

function contentsOf(folder: string, isWanted: (name: string) => boolean): string[] {
  const names = readdirSync(folder).filter((name) => !isSkipped(name) && isWanted(name));
  return names.map((name) => join(folder, name)).filter((path) => existsSync(path));
}

/** The files and folders that can hold an app's use of Dozen. */
export function projectSources(root: string): string[] {
  return [
    ...contentsOf(root, (name) => !GENERATED.test(name)),
    ...packagesOn(root).flatMap((folder) => contentsOf(folder, () => true)),
  ];
}
