import { type Data, dig, isData, isList } from '../data.ts';
import { modeSets } from './inline-modes.ts';
import { isMetadata } from './metadata.ts';

/** Keys that describe a token in the forms without `$`, and so are never its children. */
export const tokenProperties = new Set(['value', 'attributes', 'extensions', 'original', 'meta', 'mix']);

function hasLegacyValue(node: Data): boolean {
  if (!Object.hasOwn(node, 'value')) return false;
  const { value } = node;
  if (!isData(value) || typeof node.type === 'string' || Object.hasOwn(value, 'unit')) return true;
  // A token or a group may itself be named "value".
  const isNamed = (child: unknown): boolean =>
    dig(child, '$value') !== undefined || (dig(child, 'value') !== undefined && !dig(child, 'unit'));
  return !isNamed(value) && !Object.values(value).some(isNamed);
}

/** Whether an object is a token in either key syntax. Each token decides for itself, so files may mix them. */
export function isToken(node: unknown): node is Data {
  if (!isData(node)) return false;
  if (Object.hasOwn(node, '$value') || typeof node.$ref === 'string') return true;
  return hasLegacyValue(node) || modeSets(node) !== undefined;
}

const groupProperties = /^\$(type|description|extensions|deprecated)$/;

/** A typed object with no children and a property that no group has: a token whose `$value` is misspelled. */
export function lacksValue(node: Data): boolean {
  const keys = Object.keys(node);
  const isEmpty = keys.every((key) => key.startsWith('$') && key !== '$root' && key !== '$extends');
  return Object.hasOwn(node, '$type') && isEmpty && keys.some((key) => !groupProperties.test(key));
}

export function holdsTokens(node: unknown): boolean {
  if (isList(node)) return node.some(holdsTokens);
  if (!isData(node)) return false;
  const isChild = (key: string): boolean => key === '$root' || !key.startsWith('$');
  return isToken(node) || Object.keys(node).some((key) => isChild(key) && holdsTokens(node[key]));
}

/** How many more bare values than tokens a tree holds. */
export function bareSurplus(node: unknown): number {
  if (isToken(node)) return -1;
  if (!isData(node) && !isList(node)) return 1;
  return Object.entries(node).reduce(
    (sum, [key, child]) => (key.startsWith('$') || isMetadata(key) ? sum : sum + bareSurplus(child)),
    0,
  );
}

/** A colour or a length written as an object, which in a file of bare values is a value and not a group. */
export function isValueObject(node: Data): boolean {
  return typeof node.colorSpace === 'string' || ['r', 'g', 'b'].every((key) => typeof node[key] === 'number');
}

/** Text that can only be meant as a design value: a colour, a length or an alias. */
export function looksLikeValue(value: unknown): boolean {
  return (
    typeof value === 'string' &&
    /^(#\w+$|(rgb|hsl)a?\(|(hwb|(ok)?l(ab|ch)|color)\(|-?[\d.]+(px|r?em)$|\{[^{}]+\}$|[\d.]+ [\d.]+% [\d.]+%$)/i.test(
      value.trim(),
    )
  );
}
