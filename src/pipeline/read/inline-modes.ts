import { type Data, isData, words } from '../data.ts';
import type { RawToken } from './source.ts';

/** Panda and Chakra write `_dark`, and call the plain value `base` or `DEFAULT`. */
function modeName(key: string): string {
  const name = key.replace(/^[_@]/, '');
  return /^(base|default)$/i.test(name) ? 'default' : name;
}

/** The choice that keys offer, if they are names of modes and not members of a composite. */
export function axisOf(keys: readonly string[]): string | undefined {
  const has = (pattern: RegExp): boolean =>
    keys.some((key) => words(modeName(key)).some((word) => pattern.test(word)));
  if (has(/^dark$/) && has(/^(light|default)$/)) return 'mode';
  if (keys.length > 0 && keys.every((key) => /^(light|dark)$/i.test(modeName(key)))) return 'mode';
  if (has(/^mobile$/) && has(/^(desktop|default)$/)) return 'scale';
  return has(/^compact$/) && has(/^(comfortable|default)$/) ? 'density' : undefined;
}

/** A colour or a length is one value, so several in its place are modes, whatever they are called. */
export function axisOfTyped(value: Data, type = ''): string | undefined {
  const keys = Object.keys(value).map(modeName);
  if (keys.length < 2 || keys.some((key) => /^(\$.*|value|hex|colorSpace|[rh])$/.test(key))) return undefined;
  const isColorText = (item: unknown): boolean => typeof item === 'string' && /^[#{]|\)$/.test(item);
  if (/^colou?r$/i.test(type) && Object.values(value).every(isColorText)) return 'mode';
  const isScalar = /^(dimension|number|duration|spacing|sizing|borderRadius|font(Family|Weight))$/.test(type);
  return isScalar && keys.includes('default') ? 'mode' : undefined;
}

/** Values by mode as a token's modes, with the one that stands when no mode is chosen. */
export function asModes(byMode: Data, axis: string): { plain: unknown; modes: RawToken['modes'] } {
  const values = new Map<string, unknown>();
  for (const [key, value] of Object.entries(byMode)) {
    const name = modeName(key);
    values.set(values.has(name) || (name !== key && Object.hasOwn(byMode, name)) ? key : name, value);
  }
  const names = [...values.keys()];
  const usual =
    names.find((name) => /^(default|light|desktop)$/i.test(name)) ??
    names.find((name) => words(name).includes('light')) ??
    names[0];
  return { plain: values.get(usual ?? ''), modes: { axis, values } };
}

/** Spectrum's form: `{ "sets": { "light": { "value": … }, "dark": { "value": … } } }`. */
export function modeSets(node: Data): Data | undefined {
  const { sets } = node;
  if (!isData(sets) || Object.hasOwn(node, '$value') || Object.hasOwn(node, 'value')) return undefined;
  const keys = Object.keys(sets);
  const hasValue = (set: unknown): boolean =>
    isData(set) && (Object.hasOwn(set, 'value') || Object.hasOwn(set, '$value'));
  // Without one of these signs, "sets" is a group like any other.
  const isMeant = axisOf(keys) !== undefined || typeof (node.uuid ?? node.$schema) === 'string';
  return isMeant && keys.length > 0 && Object.values(sets).every(hasValue) ? sets : undefined;
}
