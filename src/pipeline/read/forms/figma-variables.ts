import { asText, type Data, dig, groupBy, isData, isList, members } from '../../data.ts';
import { pathOf } from '../../limits.ts';
import { isMetadata, unreadProblem } from '../metadata.ts';
import type { Axis, Document, RawToken, Reading, Source } from '../source.ts';

interface Collection {
  name: string;
  /** Mode names by id. */
  modes: Map<string, string>;
  defaultMode?: string;
}

function collectionOf(data: Data): Collection {
  const { modes } = data;
  const pairs = Object.entries(isList(modes) || isData(modes) ? modes : {}).map(
    ([key, mode]): [string, string] => {
      const name = asText(mode) ?? asText(dig(mode, 'name')) ?? key;
      return [asText(dig(mode, 'modeId') ?? dig(mode, 'id')) ?? (isList(modes) ? name : key), name];
    },
  );
  return {
    name: asText(data.name) ?? 'mode',
    modes: new Map(pairs),
    defaultMode: asText(data.defaultModeId),
  };
}

/** Figma's aliases point by id. Some exports also carry the value, which serves when the target is elsewhere. */
function valueOf(value: unknown, resolved: unknown): unknown {
  const type = asText(dig(value, 'type'));
  if (type && /alias/i.test(type)) return { $variable: dig(value, 'id'), fallback: resolved };
  return type ? (dig(value, 'value') ?? value) : value;
}

function tokenOf(variable: Data, collection: Collection, document: Document): RawToken {
  const keys = String(variable.name).split('/');
  const byMode = Object.entries(isData(variable.valuesByMode) ? variable.valuesByMode : {});
  const nameOf = (id: string): string => collection.modes.get(id) ?? id;
  const values = new Map(
    byMode.map(([id, value]) => [
      nameOf(id),
      valueOf(value, dig(variable, 'resolvedValuesByMode', id, 'resolvedValue')),
    ]),
  );
  const [first = ''] = [...collection.modes.keys(), ...values.keys()];
  return {
    keys,
    path: pathOf(keys, document.file),
    document,
    value: values.get(nameOf(collection.defaultMode ?? first)) ?? [...values.values()][0],
    type: asText(variable.resolvedType ?? variable.type),
    description: asText(variable.description) || undefined,
    modes: { axis: collection.name, values },
    id: asText(variable.id),
    collection: collection.name,
  };
}

/** Some plugins list the variables again under each mode, and point by collection and name. */
function variablesUnderModes(collection: Data): Data[] {
  const rows = members(collection.modes).flatMap((mode) =>
    members(mode.variables).map((variable) => ({ mode: String(mode.name), variable })),
  );
  return [...groupBy(rows, ({ variable }) => variable.name)].map(([name, group]) => ({
    name,
    type: group[0]?.variable.type,
    id: `${String(collection.name)}/${String(name)}`,
    valuesByMode: Object.fromEntries(
      group.map(({ mode, variable: { value, isAlias } }) => [
        mode,
        isAlias
          ? { type: 'alias', id: `${String(dig(value, 'collection'))}/${String(dig(value, 'name'))}` }
          : value,
      ]),
    ),
  }));
}

/** Reads lists of Figma variables, as the REST API and the plugins that mirror it write them. */
export function readFigmaVariables(document: Document, reading: Reading): Source | undefined {
  const root = dig(document.data, 'meta', 'variables') ? dig(document.data, 'meta') : document.data;
  const listed = members(
    dig(root, 'variableCollections') ?? dig(root, 'collections') ?? (isList(root) ? root : []),
  );
  const isVariable = (item: Data): boolean => typeof item.name === 'string' && isData(item.valuesByMode);
  const byId = new Map(listed.map((data) => [data.id, collectionOf(data)]));
  const own = collectionOf(isData(root) ? root : {});

  const tokens = members(isList(root) ? root : dig(root, 'variables'))
    .filter((variable) => isVariable(variable) && !variable.deletedButReferenced)
    .map((variable) => {
      const home =
        variable.variableCollectionId === undefined ? undefined : byId.get(variable.variableCollectionId);
      return tokenOf(variable, home ?? { ...own, name: asText(variable.collection) ?? own.name }, document);
    });
  for (const data of listed) {
    const collection = collectionOf(data);
    for (const variable of [...members(data.variables), ...variablesUnderModes(data)].filter(isVariable)) {
      tokens.push(tokenOf(variable, collection, document));
    }
  }
  if (tokens.length === 0) return undefined;
  // Some plugins export text and effect styles beside the variables.
  const beside = Object.entries(isData(root) ? root : {})
    .filter(([key, item]) => members(item).length > 0 && !/^(variable|collections$|modes$)/.test(key))
    .flatMap(([key]) => (isMetadata(key) ? [] : key));
  const valueless = [root, ...listed]
    .flatMap((home) => members(dig(home, 'variables')))
    .flatMap((variable) => (isVariable(variable) ? [] : (asText(variable.name) ?? 'a variable')));
  const unread = [...beside, ...valueless];
  if (unread.length > 0) reading.warn(unreadProblem(document.file, unread));

  const collections = groupBy(tokens, ({ collection = '' }) => collection);
  const axes = [own, ...listed.map(collectionOf)]
    .filter(({ name, modes }) => modes.size > 0 && collections.has(name))
    .map(({ name, modes, defaultMode = '' }): Axis => {
      const options = [...modes.values()];
      return { name, options, default: modes.get(defaultMode) ?? options[0] ?? '', loose: true };
    });
  const { file } = document;
  return {
    layers: [...collections].map(([name, group]) => ({
      name,
      file,
      order: 'none',
      tokens: group,
      groups: [],
    })),
    axes,
    themes: [],
  };
}
