import { asText, type Data, dig, isData, members } from '../data.ts';
import type { RawToken } from './source.ts';

type Details = Omit<RawToken, 'keys' | 'path' | 'document'>;

const unitNames = new Map([
  ['pixel', 'px'],
  ['pixels', 'px'],
  ['percent', '%'],
  ['degree', 'deg'],
]);

/** A unit as CSS writes it, where Figma spells it out. */
export function cssUnit(unit: string): string {
  return unitNames.get(unit.toLowerCase()) ?? unit;
}

function valueOf(node: Data): unknown {
  if (Object.hasOwn(node, '$value')) return node.$value;
  if (typeof node.$ref === 'string') return { $ref: node.$ref };
  if (typeof node.value !== 'number' || typeof node.unit !== 'string') return node.value;
  return `${node.value}${cssUnit(node.unit)}`;
}

/** Plugins keep modes in `$extensions`, either directly or under their own name. */
function modeValues(node: Data, extensions: Data): Map<string, unknown> | undefined {
  const places = [extensions, ...members(extensions), node.$variable_metadata];
  const found = [
    ...places.flatMap((place) => [dig(place, 'mode'), dig(place, 'modes')]),
    ...Object.keys(extensions).map((key) => /\.(modes|overrides)$/.test(key) && extensions[key]),
  ].find((values) => isData(values) && Object.keys(values).length > 0);
  return isData(found) ? new Map(Object.entries(found)) : undefined;
}

function modifiersOf(node: Data, extensions: unknown): unknown[] | undefined {
  const modifiers: unknown[] = [];
  const studio = dig(extensions, 'studio.tokens', 'modify');
  if (isData(studio)) modifiers.push(studio);
  if (isData(node.mix) && node.mix.color !== undefined) {
    modifiers.push({ type: 'mix', space: 'srgb', color: node.mix.color, value: node.mix.weight });
  }
  const alpha = node.alpha ?? dig(extensions, 'alpha');
  if (typeof alpha === 'number' || typeof alpha === 'string') modifiers.push({ type: 'alpha', value: alpha });
  return modifiers.length > 0 ? modifiers : undefined;
}

/** What a token's object says, in any tool's spelling. */
export function tokenDetails(node: Data): Details {
  const extensions = node.$extensions ?? node.extensions;
  const details: Details = {
    value: valueOf(node),
    type: asText(node.$type ?? node.type),
    description: asText(node.$description ?? node.description ?? node.comment) || undefined,
    modifiers: modifiersOf(node, extensions),
    aliasCollection: asText(node.$collectionName),
  };
  if (!isData(extensions) && !node.$variable_metadata) return details;

  const vendors = members(extensions);
  const collection = vendors
    .map((vendor) => asText(vendor.collection) ?? asText(dig(vendor, 'collection', 'name')))
    .find(Boolean);
  const values = modeValues(node, isData(extensions) ? extensions : {});
  // Primer's "collection" is where a token goes in Figma, and has no bearing on its overrides.
  const axis = dig(extensions, 'org.primer.overrides') ? 'mode' : (collection ?? 'mode');
  if (values) details.modes = { axis, values };
  const alias = dig(extensions, 'com.figma.aliasData');
  const path = asText(dig(alias, 'targetVariableName'))?.replaceAll('/', '.');
  if (path) details.figmaTarget = { path, collection: asText(dig(alias, 'targetVariableSetName')) ?? '' };
  details.pathMode = vendors.map((vendor) => asText(vendor.mode)).find(Boolean);
  return details;
}

/** A token as it is in one of its modes. The mode holds a value, or an object with a value and an alpha. */
export function inMode(token: RawToken, value: unknown): RawToken {
  if (!isData(value)) return { ...token, value };
  const hasValue = Object.hasOwn(value, '$value') || (Object.hasOwn(value, 'value') && !value.unit);
  const onlyAlpha = Object.keys(value).join() === 'alpha';
  if (!hasValue && !onlyAlpha) return { ...token, value };
  const modifiers = modifiersOf(value, value.$extensions) ?? token.modifiers;
  return { ...token, value: hasValue ? valueOf(value) : token.value, modifiers };
}
