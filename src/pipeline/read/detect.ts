import { basename, dirname, relative } from 'node:path';
import { asText, dig } from '../data.ts';
import { stat } from '../disk.ts';
import { checkTokenCount } from '../limits.ts';
import { list, type Problem, TokenError } from '../problems.ts';
import { checkFileCount, filesByKind, isStylesheet, setName } from './files.ts';
import { isManifest, readFigmaCollections } from './forms/figma-collections.ts';
import { readFigmaVariables } from './forms/figma-variables.ts';
import { isResolver, readResolver } from './forms/resolver.ts';
import { inSetOrder, readStudioFile, readThemes } from './forms/studio.ts';
import { readSheets } from './sheets/read.ts';
import type { Document, Layer, Reading, Source } from './source.ts';
import { readTree } from './tree.ts';

function noTokens(file: string): Problem {
  const remedy =
    'A token looks like { "brand": { "$type": "color", "$value": "#ff5a1f" } } or { "brand": "#ff5a1f" }.';
  return { file, message: 'It holds no tokens.', remedy };
}

function combine(sources: Source[]): Source {
  return {
    layers: sources.flatMap(({ layers }) => layers),
    axes: sources.flatMap(({ axes }) => axes),
    themes: sources.flatMap(({ themes }) => themes),
  };
}

function isEmpty({ layers }: Source): boolean {
  return layers.every(
    ({ tokens, groups, problem }) => !tokens.length && !problem && !groups.some((group) => group.extends),
  );
}

function plainLayer(document: Document, name: string, order: Layer['order']): Layer {
  const figmaMode = asText(dig(document.data, '$extensions', 'com.figma.modeName'));
  return { name, file: document.file, order, figmaMode, ...readTree(document.data, document) };
}

function readDocument(document: Document, name: string, order: Layer['order'], reading: Reading): Source {
  if (isResolver(document)) return readResolver(document, reading);
  const figma = readFigmaCollections(document, reading) ?? readFigmaVariables(document, reading);
  if (figma) return figma;
  const layer = plainLayer(document, name, order);
  const studio = layer.figmaMode === undefined && readStudioFile(document, layer, reading);
  return studio || { layers: [layer], axes: [], themes: [] };
}

/** Reads files that belong together. `$themes.json` or `$metadata.json` among them makes each file one set. */
function readFiles(files: string[], folder: string | undefined, reading: Reading): Source {
  const special = (name: string): string | undefined =>
    files.find((file) => setName(basename(file)) === name);
  const themes = special('$themes');
  const metadata = special('$metadata');
  const studioFile = themes ?? metadata;
  const root = studioFile ? dirname(studioFile) : folder;
  const order = folder ? 'none' : 'implied';

  const sources = files
    .filter((file) => file !== themes && file !== metadata)
    .map((file): Source => {
      const document = reading.load(file);
      const name = setName(root ? relative(root, file) : basename(file));
      if (studioFile) return { layers: [plainLayer(document, name, order)], axes: [], themes: [] };
      const source = readDocument(document, name, order, reading);
      if (isEmpty(source) && !folder) throw new TokenError(noTokens(file));
      if (isEmpty(source)) reading.warn(noTokens(file));
      return source;
    });
  const settings = metadata && reading.load(metadata).data;
  if (themes) sources.push({ layers: [], ...readThemes(reading.load(themes).data, settings, themes) });
  const source = combine(sources);
  return metadata ? { ...source, layers: inSetOrder(source.layers, settings) } : source;
}

function readListed(files: string[], folder: string, reading: Reading): Source {
  checkFileCount(files, folder);
  // A resolver or a manifest says which of the files around it count, and in what order.
  const indexes = files.map(reading.load).filter((document) => isResolver(document) || isManifest(document));
  if (indexes.length > 1) {
    const remedy = `Name one of them: ${list(indexes.map(({ file }) => file))}.`;
    throw new TokenError({ file: folder, message: 'The folder holds several resolvers.', remedy });
  }
  return readFiles(indexes[0] ? [indexes[0].file] : files, folder, reading);
}

/** YAML beside JSON tokens is often their source, or a tool's settings, so it is read only in their absence. */
function readFolder(folder: string, ignore: readonly string[], reading: Reading): Source {
  const { json, yaml } = filesByKind(folder, ignore);
  const warnings: Problem[] = [];
  let source = readListed(json, folder, { ...reading, warn: (problem) => warnings.push(problem) });
  if (isEmpty(source) && yaml.length > 0) source = readListed([...json, ...yaml], folder, reading);
  else {
    for (const problem of warnings) reading.warn(problem);
    const read = new Set(source.layers.map(({ file }) => file));
    const skipped = yaml.filter((file) => !read.has(file));
    if (skipped.length > 0)
      reading.note(
        `Skipped ${list(skipped, 4)}: beside JSON tokens, a YAML file is read only if you name it.`,
      );
  }
  return source;
}

/** Reads files and folders, each in whatever form it has. */
export function readSource(paths: readonly string[], ignore: readonly string[], reading: Reading): Source {
  const runs: (string | string[])[] = [];
  const sheets: string[] = [];
  for (const path of new Set(paths)) {
    const last = runs.at(-1);
    if (stat(path).isDirectory()) runs.push(path);
    else if (isStylesheet(path)) {
      // Stylesheets share their variables, so all are read together, in the place of the first.
      if (sheets.push(path) === 1) runs.push(sheets);
    } else if (Array.isArray(last) && last !== sheets) last.push(path);
    else runs.push([path]);
  }
  const others = runs.map((run) => {
    if (run === sheets) return undefined;
    return Array.isArray(run) ? readFiles(run, undefined, reading) : readFolder(run, ignore, reading);
  });
  // Another file's "mode" may have options that the stylesheets lack, and would then switch them off.
  const axis = others.some((other) => other?.axes.some(({ name }) => name === 'mode'))
    ? 'stylesheet'
    : 'mode';
  const source = combine(others.map((other) => other ?? readSheets(sheets, axis, reading)));
  if (isEmpty(source)) {
    const unnamed = runs.flatMap((run) => (Array.isArray(run) ? [] : filesByKind(run, ignore).sheets));
    const problem = noTokens(list(paths));
    if (unnamed.length > 0) problem.remedy = `A stylesheet is read only if you name it: ${list(unnamed, 4)}.`;
    throw new TokenError(problem);
  }
  checkTokenCount(
    source.layers.reduce((sum, { tokens, groups }) => sum + tokens.length + groups.length, 0),
    list(paths),
  );
  return source;
}
