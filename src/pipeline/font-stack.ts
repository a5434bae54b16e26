/** The items of a CSS font stack, without their quotes. A `var()` stays whole, with the commas of its fallback. */
export function splitStack(text: string): string[] {
  const items: string[] = [];
  let item = '';
  let depth = 0;
  for (const [piece] of text.matchAll(/"[^"]*"|(?<![\p{L}\p{N}])'[^']*'|[^]/gu)) {
    if (piece === '(') depth++;
    else if (piece === ')') depth = Math.max(0, depth - 1);
    if (piece !== ',' || depth > 0) item += piece;
    else {
      items.push(item);
      item = '';
    }
  }
  return [...items, item].map(cleanFontName).filter(Boolean);
}

/** A name copied from a design tool or a web page may hold a no-break space, which no font's name has. */
export function cleanFontName(name: string): string {
  return name
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2')
    .trim();
}

/** The parts of `var(--name, fallback)`, if that is what an item of a stack is. */
export function fontVariable(item: string): { name: string; fallback: string[] } | undefined {
  const [, name, fallback = ''] = /^var\( ?(--[\w-]+) ?(?:,(.{0,1000}))?\)$/.exec(item) ?? [];
  return name === undefined ? undefined : { name, fallback: splitStack(fallback) };
}
