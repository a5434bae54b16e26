import { warn } from '../../warn.ts';
import { search } from './search.ts';
import type { ComboboxItem, ComboboxProps } from './types.ts';

/** The item itself, unless it has a `group` that React could not show or `keywords` that are no list. */
function checked<Item extends ComboboxItem>(item: Item): Item {
  const { group, keywords } = item;
  const badGroup = Boolean(group) && typeof group === 'object';
  if (!badGroup && (!keywords || Array.isArray(keywords))) return item;
  if (process.env.NODE_ENV !== 'production')
    warn(
      badGroup
        ? 'The group of a Combobox item is not text, so it has none. Pass a string.'
        : 'The keywords of a Combobox item are not a list, so they are read as one. Pass ["word"].',
    );
  return { ...item, group: badGroup ? undefined : group, keywords: keywords && [keywords].flat() };
}

/** The usable items by value, in their order. */
export function indexItems<Item extends ComboboxItem>(items: readonly Item[] | undefined): Map<string, Item> {
  const index = new Map<string, Item>();
  if (items && !(Symbol.iterator in Object(items))) {
    if (process.env.NODE_ENV !== 'production')
      warn('The items of a Combobox are not a list, so it has none. Pass an array.');
    return index;
  }
  for (const item of items || []) {
    const isValid = typeof item?.value === 'string' && item.value !== '' && typeof item.label === 'string';
    if (isValid && !index.has(item.value)) index.set(item.value, checked(item));
    else if (process.env.NODE_ENV !== 'production') {
      warn(
        isValid
          ? `Two Combobox items have the value "${item.value}", so the second is left out. Give each its own value.`
          : 'A Combobox item is left out. Give each a label and a non-empty value, both strings.',
      );
    }
  }
  return index;
}

export const sameText = (a: string, b: string): boolean =>
  a.trim().normalize().toLowerCase() === b.trim().normalize().toLowerCase();

/** The enabled item that a browser means by a text: by label, by value such as a country code, or by a keyword. */
export function findFilledIn(index: Map<string, ComboboxItem>, text: string): ComboboxItem | undefined {
  const items = [...index.values()].filter(({ disabled }) => !disabled);
  const is = (other: unknown): boolean => sameText(String(other), text);
  return (
    items.find(({ label }) => is(label)) ??
    items.find(({ value, keywords }) => is(value) || keywords?.some(is))
  );
}

/** Brings each group's items together, at the place of its first. */
function gather<Item extends ComboboxItem>(items: readonly Item[]): Item[] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const name = item.group ?? '';
    if (!groups.get(name)?.push(item)) groups.set(name, [item]);
  }
  return [...groups.values()].flat();
}

/** The items to list for a search, in the order that they are shown. */
export function findItems<Item extends ComboboxItem>(
  index: Map<string, Item>,
  text: string,
  { filter, allowCreate }: Pick<ComboboxProps<Item>, 'filter' | 'allowCreate'>,
): Item[] {
  const all = [...index.values()];
  if (!text || filter === false) return gather(all);
  if (process.env.NODE_ENV !== 'production' && filter && typeof filter !== 'function')
    warn('The filter of a Combobox is not a function, so the built-in search is used. Pass one, or false.');
  // A near miss may be the very word that the user wants to create.
  const found =
    typeof filter === 'function' ? all.filter((item) => filter(item, text)) : search(all, text, !allowCreate);
  // Text that is some item's value cannot become a new one, so that item is offered.
  const taken = allowCreate ? index.get(text) : undefined;
  return gather(taken && !found.includes(taken) ? [...found, taken] : found);
}

/** How far each key moves the highlight. */
export const MOVES: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** The enabled option nearest to `distance` away from `from`. A single step wraps around, and a longer one stops at the end. */
export function step(
  options: readonly ComboboxItem[],
  from: number,
  distance: number,
): ComboboxItem | undefined {
  const { length } = options;
  const direction = Math.sign(distance);
  const start = from < 0 && direction < 0 ? length : from;
  if (Math.abs(distance) === 1) {
    for (let tried = 1; tried <= length; tried++) {
      const option = options.at((start + tried * direction) % length);
      if (!option?.disabled) return option;
    }
    return undefined;
  }
  const target = Math.max(0, Math.min(length - 1, start + distance));
  const before = options.findLast((option, at) => at <= target && !option.disabled);
  const after = options.find((option, at) => at >= target && !option.disabled);
  return direction > 0 ? (after ?? before) : (before ?? after);
}
