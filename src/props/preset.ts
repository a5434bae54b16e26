import type { PropRule, PropRules } from './rule.ts';

/** Marks an element whose prop `name` holds a value that a component chose, and the app did not. */
export const presetClass = (name: string): string => `dz-preset-${name}`;

/**
 * For a component that gives the one it is built on a default of its own, as in
 * `<Text size="2" {...resolve(props)} />`. The props pass through, and one that is missing leaves a
 * mark, by which the `defaults` of an app's config can replace the preset.
 */
export function presetRules(...names: string[]): PropRules<never> {
  const rule = (name: string): PropRule => ({
    fallback: ` ${presetClass(name)}`,
    resolve(value, { attributes }) {
      attributes[name] = value;
      return '';
    },
  });
  return Object.fromEntries(names.map((name) => [name, rule(name)]));
}
