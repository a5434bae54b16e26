import { resolve } from 'node:path';
import { type Problem, TokenError } from './problems.ts';
import { readSource } from './read/detect.ts';
import { loadDocument } from './read/files.ts';
import { inferModes } from './read/infer-modes.ts';
import { merge } from './read/merge.ts';
import { chooseModes, chosenOption, selectLayers } from './read/select.ts';
import type { Document, Layer, Reading } from './read/source.ts';
import { readTree } from './read/tree.ts';
import { resolveTokens, type Token } from './resolve/resolve.ts';

export interface ReadOptions {
  /** Resolver contexts, Tokens Studio themes and Figma modes, each as `name=value` or `value`. */
  modes?: readonly string[];
  /** The sets to take, each overriding the ones before it. */
  sets?: readonly string[];
}

/** A choice that the files offer, and the option taken. */
export interface Mode {
  name: string;
  options: string[];
  chosen: string;
}

export interface TokenSet {
  /** The good tokens, by dotted path. */
  tokens: Map<string, Token>;
  /** The tokens that could not be resolved, and why. */
  broken: Map<string, Problem>;
  warnings: Problem[];
  modes: Mode[];
  /** What the user should know though nothing is wrong, such as files in a folder that were not read. */
  notes?: string[];
}

/** Parses each file once, however many modes are read from it. */
export interface Library {
  documents: Map<string, Document>;
  /** Every file that was asked for, found or not: what a watcher has to watch. */
  files: Set<string>;
  /** Paths to skip in folders, such as a build's own output. */
  ignore: string[];
  warnings: Problem[];
}

export function createLibrary(ignore: string[] = []): Library {
  return { documents: new Map(), files: new Set(), ignore, warnings: [] };
}

export function loadInto(library: Library, file: string): Document {
  const key = resolve(file);
  library.files.add(key);
  const document =
    library.documents.get(key) ?? loadDocument(file, (problem) => library.warnings.push(problem));
  library.documents.set(key, document);
  return document;
}

function readingFrom(
  library: Library,
  warnings: Problem[],
  sets: readonly string[],
  notes: string[] = [],
): Reading {
  return {
    load: (file) => loadInto(library, file),
    warn: (problem) => warnings.push(problem),
    note: (text) => notes.push(text),
    sets,
  };
}

export function readFromLibrary(library: Library, paths: readonly string[], options: ReadOptions): TokenSet {
  if (paths.length === 0)
    throw new TokenError({ message: 'No token files were given.', remedy: 'Name a file or a folder.' });
  const { modes = [], sets = [] } = options;
  const warnings: Problem[] = [];
  const notes: string[] = [];
  const reading = readingFrom(library, warnings, sets, notes);

  const found = readSource(paths, library.ignore, reading);
  const source = inferModes(found, sets.length > 0 || found.themes.length > 0);
  const choices = chooseModes(source.axes, modes);
  const resolved = resolveTokens(merge(selectLayers(source, choices, reading), choices, reading), reading);

  // Naming sets switches Tokens Studio's themes off, unless one is asked for as well.
  const unused = new Set(
    source.themes.map(({ axis }) => axis).filter((axis) => sets.length > 0 && !choices.has(axis)),
  );
  return {
    ...resolved,
    warnings: [...library.warnings, ...warnings],
    notes,
    modes: source.axes
      .filter((axis) => axis.options.length > 1 && !unused.has(axis.name))
      .map((axis) => ({ name: axis.name, options: axis.options, chosen: chosenOption(axis, choices) })),
  };
}

/** Every fault in plain token files that may build on, and override, the tokens of `base`. */
export function checkDocuments(library: Library, base: Document, documents: readonly Document[]): Problem[] {
  const warnings = [...library.warnings];
  const reading = readingFrom(library, warnings, []);
  const layerOf = (document: Document): Layer => ({
    name: document.file,
    file: document.file,
    order: 'none',
    ...readTree(document.data, document),
  });
  const own = merge(documents.map(layerOf), new Map(), reading);
  const tokens = new Map([...merge([layerOf(base)], new Map(), reading).tokens, ...own.tokens]);
  return [...resolveTokens({ ...own, tokens }, reading).broken.values(), ...warnings];
}

/**
 * Reads token files and folders in any supported form, and resolves them. Throws a TokenError if a file
 * cannot be read; a fault in one token only puts that token in `broken`.
 */
export function readTokens(paths: readonly string[], options: ReadOptions = {}): TokenSet {
  return readFromLibrary(createLibrary(), paths, options);
}
