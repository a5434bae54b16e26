/** The key of errors that belong to the form and to none of its fields. */
export const WHOLE_FORM = '';

/** The steps of a name: `pets[0].breed` and `pets.0.breed` both give `pets`, `0`, `breed`. */
export function pathOf(name: string): string[] {
  // A field in a list may well be named by its index.
  return String(name)
    .split(/[.[\]]/)
    .filter(Boolean);
}

/** One spelling for every way to write a name. */
export function keyOf(name: string): string {
  return pathOf(name).join('.');
}

/** Gathers messages under the nearest key that `find` knows, so that an error in `tags.1` goes to `tags`. */
export function route(
  messages: Iterable<readonly [name: string, text: string]>,
  find: (key: string) => string | undefined,
): Map<string, string[]> {
  const routed = new Map<string, string[]>();
  for (const [name, text] of messages) {
    let key: string | undefined;
    for (const path = pathOf(name); path.length > 0 && key === undefined; path.pop())
      key = find(path.join('.'));
    key ??= WHOLE_FORM;
    routed.set(key, [...new Set(routed.get(key)).add(text)]);
  }
  return routed;
}
