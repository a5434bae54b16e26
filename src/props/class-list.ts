/**
 * A class attribute, with the longer ones that have been made from it. A string that was joined just now
 * has to be copied before React can read it, so rows with the same props share one that has been.
 */
export interface ClassList {
  text: string;
  longer: Map<string, ClassList>;
  /** The prop that followed this list last time, and the list that it made. The next row is likely to repeat it. */
  last?: { name: string; value: unknown; longer: ClassList };
}

/** Props from data can come in any number of combinations. */
let room = 10_000;

export const classList = (text: string): ClassList => ({ text, longer: new Map() });

export function withClasses(list: ClassList, more: string): ClassList {
  let longer = list.longer.get(more);
  if (!longer) {
    longer = classList(list.text + more);
    if (room-- > 0) list.longer.set(more, longer);
  }
  return longer;
}
