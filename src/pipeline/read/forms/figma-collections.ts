import { asText, dig, groupBy, isData, isList } from '../../data.ts';
import { parseReference, setName } from '../files.ts';
import { isMetadata, unreadProblem } from '../metadata.ts';
import { holdsTokens } from '../shapes.ts';
import type { Content, Document, Layer, Reading, Source } from '../source.ts';
import { readTree } from '../tree.ts';

interface Part {
  collection: string;
  mode: string;
  file: string;
  content: Content;
}

function entries(value: unknown): [string, unknown][] {
  return isData(value) ? Object.entries(value) : [];
}

/** `[{ "Theme": { "modes": { "Light": {…} } } }]`, with or without the list around it. */
function nestedParts(document: Document): Part[] {
  const { data, file } = document;
  const collections = (isList(data) ? data : [data]).flatMap(entries).filter(([key]) => !key.startsWith('$'));
  if (!collections.every(([, body]) => holdsTokens(dig(body, 'modes')))) return [];
  return collections.flatMap(([collection, body]) =>
    entries(dig(body, 'modes')).map(([mode, tree]) => ({
      collection,
      mode,
      file,
      content: readTree(tree, document),
    })),
  );
}

/** `[{ "fileName": "Theme.Light.tokens.json", "body": {…} }]` */
function bundledParts(document: Document): Part[] {
  const { data, file } = document;
  return (isList(data) ? data : []).flatMap((item) => {
    const name = asText(dig(item, 'fileName'));
    if (!name) return [];
    const [collection = '', ...mode] = setName(name).split('.');
    return { collection, mode: mode.join('.'), file, content: readTree(dig(item, 'body'), document) };
  });
}

/** `{ "collections": { "Theme": { "modes": { "Light": ["light.json"] } } }, "styles": {…} }` */
export function isManifest({ data }: Document): boolean {
  const modes = entries(dig(data, 'collections')).flatMap(([, body]) => entries(dig(body, 'modes')));
  return modes.length > 0 && modes.every(([, files]) => isList(files) && files.every((file) => asText(file)));
}

function manifestParts(manifest: Document, reading: Reading): Part[] {
  const contents = new Map<Document, Content>();
  const load = (collection: string, mode: string, files: unknown): Part[] =>
    (isList(files) ? files : []).map((name) => {
      const document = reading.load(parseReference(String(name), manifest.file).file ?? manifest.file);
      const content = contents.get(document) ?? readTree(document.data, document);
      contents.set(document, content);
      return { collection, mode, file: document.file, content };
    });
  return [
    ...entries(dig(manifest.data, 'collections')).flatMap(([collection, body]) =>
      entries(dig(body, 'modes')).flatMap(([mode, files]) => load(collection, mode, files)),
    ),
    ...entries(dig(manifest.data, 'styles')).flatMap(([kind, files]) => load(kind, '', files)),
  ];
}

/** Reads the plugin exports that hold one tree of tokens for each mode of each collection. */
export function readFigmaCollections(document: Document, reading: Reading): Source | undefined {
  const parts = isManifest(document)
    ? manifestParts(document, reading)
    : [...nestedParts(document), ...bundledParts(document)];
  if (parts.length === 0) return undefined;
  const beside = (isList(document.data) ? document.data : [document.data])
    .flatMap(entries)
    .filter(([, body]) => holdsTokens(dig(body, 'modes')))
    .flatMap(([collection, body]) =>
      entries(body).flatMap(([key]) => (key === 'modes' || isMetadata(key) ? [] : `${collection}.${key}`)),
    );
  if (beside.length > 0) reading.warn(unreadProblem(document.file, beside));
  return {
    layers: parts.map(({ collection, mode, file, content }): Layer => {
      for (const token of content.tokens) token.collection = collection;
      return { name: collection, file, order: 'none', when: { axis: collection, option: mode }, ...content };
    }),
    axes: [...groupBy(parts, ({ collection }) => collection)].map(([name, group]) => {
      const options = [...new Set(group.map(({ mode }) => mode))];
      return { name, options, default: options[0] ?? '', loose: true };
    }),
    themes: [],
  };
}
