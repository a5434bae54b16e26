import { readdirSync, readFileSync } from 'node:fs';
import { findPackageJSON } from 'node:module';
import { dirname, join } from 'node:path';

const PACKAGE_FOLDER = /^[^\0].*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  dependencies?: Record<string, string>;
}

const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;

/** For a package that names the MIT licence and ships no file. Our own has the same terms. */
function standardText({ name, license, author }: Manifest): string {
  if (license !== 'MIT')
    throw new Error(`${name} has no licence file, so it cannot be bundled. Move it to "dependencies".`);
  const holder = typeof author === 'object' ? author.name : (author ?? `the authors of ${name}`);
  return readFileSync('LICENSE', 'utf8').replace(/^Copyright .*/m, `Copyright (c) ${holder}`);
}

function noticeOf(folder: string): string {
  const manifest = manifestOf(folder);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8'));
  if (texts.length === 0) texts.push(standardText(manifest));
  return [`${manifest.name} ${manifest.version}`, ...texts.map((text) => text.trim())].join('\n\n');
}

/** A package such as `@scope/deepmerge` that depends on `deepmerge` may hold a copy of it. */
function withOriginal(folder: string): string[] {
  const { name, dependencies = {} } = manifestOf(folder);
  const plain = name.replace(/^@.+\//, '');
  const original = plain in dependencies && findPackageJSON(plain, join(folder, 'package.json'));
  return original ? [folder, dirname(original)] : [folder];
}

/** The licence and notice files of each package that one of these bundled files came from. */
export function licenceNotices(files: readonly string[]): string {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const notices = new Set([...folders].flatMap(withOriginal).map(noticeOf));
  const intro = 'The files in vendor/ and cjs/ include code from these packages, changed by bundling.';
  return `${[intro, ...[...notices].toSorted()].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
