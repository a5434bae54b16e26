import { readFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative } from 'node:path';
import { onDisk, stat, walk } from '../disk.ts';
import { limits } from '../limits.ts';
import { type Problem, quote, TokenError } from '../problems.ts';
import { decode } from './decode.ts';
import { parse } from './parse.ts';
import { parseSheet } from './sheets/parse.ts';
import type { Document } from './source.ts';
import { parseYaml } from './yaml.ts';

const tokenFile = /\.(json[5c]?|tokens|ya?ml)$/i;
const projectFile =
  /^((package(-lock)?|[tj]sconfig(\..*)?|dozen\.config)\.json|(pnpm-.*|(docker-)?compose)\.ya?ml)$/i;

export const isYaml = (file: string): boolean => /\.ya?ml$/i.test(file);
export const isStylesheet = (file: string): boolean => /\.(s?css|less|p(ost)?css)$/i.test(file);

/** Why a file is not read, going by its name. */
function refusal(file: string): Problem | undefined {
  const name = basename(file).toLowerCase();
  const refuse = (message: string, remedy: string): Problem => ({ file, message, remedy });
  if (/^tailwind\..*\.[cm]?[jt]s$/.test(name)) {
    const specifier = JSON.stringify(`./${relative('', file).replaceAll('\\', '/')}`);
    return refuse(
      'A Tailwind config is code, and code is never run.',
      `Name the stylesheet that has your variables or @theme, or give --accent '#ff5a1f'. Or save the theme as JSON yourself and name that: node -p 'const c = require(${specifier}); JSON.stringify((c.default ?? c).theme)' > tokens.json`,
    );
  }
  if (/\.[cm]?[jt]sx?$/.test(name))
    return refuse('Token files are data, and code is never run.', 'Save the object as JSON or JSON5.');
  if (name.endsWith('.zip')) return refuse('This is an archive.', 'Unzip it and pass the folder.');
  if (/\.(sass|styl)$/.test(name))
    return refuse(
      'Indented stylesheets are not read.',
      'Compile it to CSS, or copy its variables into a .scss file.',
    );
  if (/\.(toml|xml|csv|fig)$/.test(name))
    return refuse('Only JSON, YAML, CSS, SCSS and Less are read.', 'Export the tokens as JSON.');
  return undefined;
}

export function loadDocument(file: string, warn: (problem: Problem) => void): Document {
  const stats = stat(file);
  const refused = refusal(file);
  if (refused) throw new TokenError(refused);
  if (!stats.isFile())
    throw new TokenError({ file, message: 'This is not a file.', remedy: 'Name a token file.' });
  if (stats.size > limits.fileBytes) {
    const message = `The file is larger than the limit of ${limits.fileBytes / 1024 / 1024} MB.`;
    throw new TokenError({ file, message, remedy: 'Split it, or export fewer collections.' });
  }
  const bytes = onDisk(file, () => readFileSync(file));
  const text = decode(bytes, file);
  // Text pasted from a web page has no-break spaces, which CSS and YAML would take for part of a name.
  if (isStylesheet(file)) return parseSheet(text.replaceAll('\u00a0', ' '), file);
  if (!text.trim()) throw new TokenError({ file, message: 'The file is empty.', remedy: 'Export it again.' });
  return isYaml(file)
    ? parseYaml(
        text.replace(/^[ \u00a0-]+|:\u00a0+/gm, (gap) => gap.replaceAll('\u00a0', ' ')),
        file,
        warn,
      )
    : parse(text, file, warn);
}

/** The files under a folder that can hold tokens, by kind. */
export function filesByKind(
  folder: string,
  ignore: readonly string[],
): Record<'json' | 'yaml' | 'sheets', string[]> {
  const files: ReturnType<typeof filesByKind> = { json: [], yaml: [], sheets: [] };
  for (const path of walk(folder, ignore)) {
    if (isStylesheet(path)) files.sheets.push(path);
    else if (tokenFile.test(path) && !projectFile.test(basename(path)))
      files[isYaml(path) ? 'yaml' : 'json'].push(path);
    checkFileCount(files.json, folder);
  }
  return files;
}

/** The JSON token files under a folder. */
export function filesIn(folder: string): string[] {
  return filesByKind(folder, []).json;
}

export function checkFileCount(files: readonly string[], folder: string): void {
  if (files.length <= limits.files) return;
  const message = `The folder holds more than the limit of ${limits.files} token files.`;
  throw new TokenError({ file: folder, message, remedy: 'Name the folder that holds only the tokens.' });
}

/** A file's path without its extensions, which is the name of its set. */
export function setName(path: string): string {
  return path.replaceAll('\\', '/').replace(/(\.tokens)?\.(json[5c]?|tokens|ya?ml)$/i, '');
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
