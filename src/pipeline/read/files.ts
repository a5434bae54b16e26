import { readFileSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join } from 'node:path';
import { onDisk, stat, walk } from '../disk.ts';
import { limits } from '../limits.ts';
import { type Problem, quote, TokenError } from '../problems.ts';
import { decode } from './decode.ts';
import { parse } from './parse.ts';
import type { Document } from './source.ts';

const tokenFile = /\.(json[5c]?|tokens)$/i;
const projectFile = /^(package(-lock)?|[tj]sconfig(\..*)?|dozen\.config)\.json$/i;

const otherFormats: [extension: RegExp, message: string, remedy: string][] = [
  [/^\.[cm]?[jt]sx?$/, 'Token files are data, and code is never run.', 'Save the object as JSON or JSON5.'],
  [/^\.zip$/, 'This is an archive.', 'Unzip it and pass the folder.'],
  [/^\.(ya?ml|toml|s?css|less|xml|csv|fig)$/, 'Only JSON and JSON5 are read.', 'Export the tokens as JSON.'],
];

export function loadDocument(file: string, warn: (problem: Problem) => void): Document {
  const stats = stat(file);
  const other = otherFormats.find(([extension]) => extension.test(extname(file).toLowerCase()));
  if (other) throw new TokenError({ file, message: other[1], remedy: other[2] });
  if (!stats.isFile())
    throw new TokenError({ file, message: 'This is not a file.', remedy: 'Name a JSON file.' });
  if (stats.size > limits.fileBytes) {
    const message = `The file is larger than the limit of ${limits.fileBytes / 1024 / 1024} MB.`;
    throw new TokenError({ file, message, remedy: 'Split it, or export fewer collections.' });
  }
  const bytes = onDisk(file, () => readFileSync(file));
  return parse(decode(bytes, file), file, warn);
}

/** The token files under a folder. */
export function filesIn(folder: string, ignore: readonly string[] = []): string[] {
  const files: string[] = [];
  for (const path of walk(folder, ignore)) {
    if (!tokenFile.test(path) || projectFile.test(basename(path))) continue;
    if (files.push(path) > limits.files) {
      const message = `The folder holds more than the limit of ${limits.files} JSON files.`;
      throw new TokenError({ file: folder, message, remedy: 'Name the folder that holds only the tokens.' });
    }
  }
  return files;
}

/** A file's path without its extensions, which is the name of its set. */
export function setName(path: string): string {
  return path.replaceAll('\\', '/').replace(/(\.tokens)?\.(json[5c]?|tokens)$/i, '');
}

function unescapeUri(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Splits a `$ref` into a local file, if it names one, and the keys of its JSON Pointer. */
export function parseReference(reference: string, from: string): { file?: string; keys: string[] } {
  const hash = reference.includes('#') ? reference.indexOf('#') : reference.length;
  const target = unescapeUri(reference.slice(0, hash));
  const keys = unescapeUri(reference.slice(hash + 1))
    .split('/')
    .filter((key, index) => index > 0 || key !== '')
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  if (!target) return { keys };
  if (/^([a-z][\w+.-]+:|[\\/]{2})/i.test(target)) {
    const message = `The $ref ${quote(reference)} is remote, and nothing is ever fetched.`;
    throw new TokenError({
      file: from,
      message,
      remedy: 'Download the file and refer to it by a relative path.',
    });
  }
  if (isAbsolute(target) || !tokenFile.test(target)) {
    const message = `The $ref ${quote(reference)} is not a relative path to a token file.`;
    throw new TokenError({
      file: from,
      message,
      remedy: 'Write it like "./colors.json" or "#/color/brand".',
    });
  }
  return { file: join(dirname(from), target.replaceAll('\\', '/')), keys };
}
