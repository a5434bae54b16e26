import type { VariantGroup } from '../../props/variants.ts';
import { classesIn, type Rule } from '../css/rules.ts';
import type { Target } from './parts.ts';
import type { Swap } from './swap.ts';

/** The stylesheet while a config is being applied to it. */
export interface Draft {
  /** The rules of each chunk of the manifest. */
  chunks: Rule[][];
  /** Made last and all at once, so that none rewrites the selectors of another. */
  swaps: Swap[];
}

export const selectorsOf = (className: string): string[] =>
  className
    .split(' ')
    .filter(Boolean)
    .map((each) => `.${each}`);

/** The last chunk that styles any of these classes. */
export function chunkWith({ chunks }: Draft, classes: readonly string[]): Rule[] {
  const styles = (rule: Rule): boolean =>
    !rule.isNew && classesIn(rule).some((each) => classes.includes(each));
  return chunks.findLast((rules) => rules.some(styles)) ?? [];
}

/** The recipe groups behind a prop. Most have one. */
export function groupsOf({ styles }: Target, prop: string): VariantGroup[] {
  const all = styles.flatMap(({ groups }) => groups[prop] ?? []);
  return [...new Map(all.map((group) => [JSON.stringify(group), group])).values()];
}
