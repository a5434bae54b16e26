import { asText, type Data, dig, isData, isList } from '../../data.ts';
import { checkTokenCount, limits } from '../../limits.ts';
import { list, quote, TokenError } from '../../problems.ts';
import { parseReference } from '../files.ts';
import type { Content, Document, Layer, Reading, Source } from '../source.ts';
import { readTree } from '../tree.ts';

export function isResolver({ data }: Document): boolean {
  return isList(dig(data, 'resolutionOrder'));
}

/** Reads a DTCG resolver: its sets and the contexts of its modifiers, in resolution order. */
export function readResolver(resolver: Document, reading: Reading): Source {
  const source: Source = { layers: [], axes: [], themes: [] };
  const contents = new Map<unknown, Content>();
  const modifiers = new Map<string, Data>();
  const used = new Set<unknown>();
  let steps = 0;
  let count = 0;

  function fail(message: string, remedy: string): never {
    throw new TokenError({ file: resolver.file, message, remedy });
  }

  function follow(entry: unknown, document: Document, trail: unknown[]): [Data, Document, unknown[]] {
    if (++steps > limits.files * 4 || trail.length > limits.nesting) {
      fail('The resolver refers to more sources than the limit allows.', 'List each source once.');
    }
    if (!isData(entry))
      fail(`${quote(entry)} is not a source.`, 'Write { "$ref": "./file.json" } or inline tokens.');
    if (trail.includes(entry)) fail(`${quote(entry)} leads back to itself.`, 'Remove the circular $ref.');
    used.add(entry);
    const { $ref, ...overrides } = entry;
    if (typeof $ref !== 'string') return [entry, document, [...trail, entry]];
    const { file, keys } = parseReference($ref, document.file);
    const home = file ? reading.load(file) : document;
    const target = dig(home.data, ...keys);
    if (target === undefined)
      fail(`The $ref ${quote($ref)} points at nothing.`, 'Correct it or define its target.');
    const [found, ...rest] = follow(target, home, [...trail, entry]);
    return [Object.keys(overrides).length > 0 ? { ...found, ...overrides } : found, ...rest];
  }

  function addSources(
    entries: unknown,
    from: Document,
    base: Pick<Layer, 'name' | 'when'>,
    trail: unknown[],
  ): void {
    if (!isList(entries)) fail(`The sources of ${quote(base.name)} are not a list.`, 'Put them in [ ].');
    for (const entry of entries) {
      const [tree, document, followed] = follow(entry, from, trail);
      if (isData(tree.contexts) && Object.values(tree.contexts).every(isList)) {
        fail(`${quote(base.name)} has a modifier among its sources.`, 'Move it to resolutionOrder.');
      }
      if (isList(tree.sources)) {
        addSources(tree.sources, document, base, followed);
        continue;
      }
      checkTokenCount(count, resolver.file);
      const content = contents.get(tree) ?? readTree(tree, document);
      count += content.tokens.length;
      contents.set(tree, content);
      source.layers.push({ ...base, ...content, file: document.file, order: 'stated' });
    }
  }

  function addModifier(name: string, modifier: Data, contexts: Data, document: Document): void {
    if ((modifiers.get(name) ?? contexts) !== contexts)
      fail(`Two modifiers are named ${quote(name)}.`, 'Rename one, so that --mode can tell them apart.');
    modifiers.set(name, contexts);
    const options = Object.keys(contexts);
    const fallback = asText(modifier.default) ?? options[0];
    if (fallback === undefined)
      fail(`The modifier ${quote(name)} has no contexts.`, 'Add some or remove it.');
    if (!options.includes(fallback)) {
      fail(`The default of ${quote(name)} is not one of its contexts.`, `Use one of ${list(options)}.`);
    }
    source.axes.push({ name, options, default: fallback, loose: false });
    for (const option of options) {
      const base = { name, when: { axis: name, option } };
      try {
        addSources(contexts[option], document, base, []);
      } catch (error) {
        if (!(error instanceof TokenError)) throw error;
        const { problem } = error;
        source.layers.push({
          ...base,
          tokens: [],
          groups: [],
          file: document.file,
          order: 'stated',
          problem,
        });
      }
    }
  }

  for (const entry of Object.values(dig(resolver.data, 'resolutionOrder') as unknown[])) {
    const [item, document] = follow(entry, resolver, []);
    const reference = asText(dig(entry, '$ref')) ?? '';
    const name = parseReference(reference, resolver.file).keys.at(-1) ?? asText(item.name) ?? reference;
    if (isData(item.contexts)) addModifier(name, item, item.contexts, document);
    else addSources(item.sources ?? [item], document, { name }, []);
  }
  const unused = ['sets', 'modifiers'].flatMap((kind) => {
    const defined = dig(resolver.data, kind);
    return Object.entries(isData(defined) ? defined : {}).flatMap(([name, item]) =>
      used.has(item) ? [] : name,
    );
  });
  if (unused.length > 0) {
    const message = `These are not in resolutionOrder, and were left out: ${list(unused, 6)}.`;
    reading.warn({ file: resolver.file, message, remedy: 'Add them to it, or remove them.' });
  }
  return source;
}
