const asked = new Set<string>();

/** The variable by which a stylesheet says that it has the rules of a breakpoint or a variant. */
export const markOf = (id: string): string => `--_has-${id}`;

/**
 * For development: whether the page has our stylesheet but not the rules of `id`. Only the page can
 * tell, because an app's config adds names at build time.
 */
export function pageLacks(id: string): boolean {
  if (typeof document === 'undefined' || asked.has(id)) return false;
  // Reading styles is slow, so a list of a thousand rows asks once.
  asked.add(id);
  queueMicrotask(() => asked.delete(id));
  const page = getComputedStyle(document.documentElement);
  return page.getPropertyValue('--cursor-link') !== '' && page.getPropertyValue(markOf(id)) === '';
}
