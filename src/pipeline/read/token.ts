import { asText, type Data, dig, isData, isList, members } from '../data.ts';
import { asModes, axisOf, axisOfTyped, modeSets } from './inline-modes.ts';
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

/** Specify writes `{ "measure": 4, "unit": "px" }`, and inside a composite wraps that in `{ "value" }`. */
function withPlainMeasures(value: unknown): unknown {
  if (isList(value)) return value.map(withPlainMeasures);
  if (!isData(value)) return value;
  const entries = Object.entries(value);
  const measure = entries.length === 1 && isData(value.value) ? value.value : value;
  const amount = measure.measure ?? measure.duration;
  if (typeof amount === 'number' && typeof measure.unit === 'string' && Object.keys(measure).length === 2)
    return `${amount}${cssUnit(measure.unit)}`;
  return Object.fromEntries(entries.map(([key, member]) => [key, withPlainMeasures(member)]));
}

function hasUnitBeside(node: Data): boolean {
  const isNumber = typeof node.value === 'number' || /^-?[\d.]+$/.test(asText(node.value) ?? '');
  return isNumber && typeof node.unit === 'string' && !Object.hasOwn(node, '$value');
}

function valueOf(node: Data): unknown {
  if (Object.hasOwn(node, '$value')) return node.$value;
  if (typeof node.$ref === 'string') return { $ref: node.$ref };
  return hasUnitBeside(node)
    ? `${String(node.value)}${cssUnit(String(node.unit))}`
    : withPlainMeasures(node.value);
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

function plainDetails(node: Data): Details {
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

/** The keys of a token's object that `tokenDetails` takes its value from. */
export function isValueKey(node: Data, key: string): boolean {
  if (key === 'sets') return modeSets(node) !== undefined;
  if (key === 'value') return !Object.hasOwn(node, '$value') && typeof node.$ref !== 'string';
  if (key === 'mix') return dig(node.mix, 'color') !== undefined;
  if (key === 'unit') return hasUnitBeside(node);
  if (key === 'alpha') return typeof node.alpha !== 'object';
  if (key === '$darkValue') return node.darkValue === undefined;
  return key === '$value' || key === 'darkValue' || (key === '$ref' && !Object.hasOwn(node, '$value'));
}

/** Whether a mode holds an object with a value in it, and not the value itself. */
export function wrapsValue(mode: Data): boolean {
  return Object.hasOwn(mode, '$value') || (Object.hasOwn(mode, 'value') && !mode.unit);
}

/** What a token's object says, in any tool's spelling. */
export function tokenDetails(node: Data, groupType?: string): Details {
  const details = plainDetails(node);
  const { value } = details;
  if (isData(value) && typeof value.$ref === 'string' && value.alpha !== undefined) {
    const { alpha, ...pointer } = value;
    const modifiers = [{ type: 'alpha', value: alpha }, ...(details.modifiers ?? [])];
    return { ...details, value: pointer, modifiers };
  }
  const dark = node.darkValue ?? node.$darkValue;
  const sets = modeSets(node);
  const byMode = sets ?? (dark === undefined ? value : { light: value, dark });
  const axis =
    isData(byMode) &&
    (axisOf(Object.keys(byMode)) ?? (sets ? 'set' : axisOfTyped(byMode, details.type ?? groupType)));
  if (!axis) return details;
  const { plain, modes } = asModes(byMode, axis);
  return { ...inMode(details, plain), modes };
}

/** A token as it is in one of its modes. The mode holds a value, or an object with a value and an alpha. */
export function inMode<Token extends Details>(token: Token, value: unknown): Token {
  if (!isData(value)) return { ...token, value };
  const hasValue = wrapsValue(value);
  const onlyAlpha = Object.keys(value).join() === 'alpha';
  if (!hasValue && !onlyAlpha) return { ...token, value };
  const modifiers = modifiersOf(value, value.$extensions) ?? token.modifiers;
  return { ...token, value: hasValue ? valueOf(value) : token.value, modifiers };
}
