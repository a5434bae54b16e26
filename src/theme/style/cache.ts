/** Remembers the latest results, up to `limit` characters of input and output together. */
export function cached(compute: (text: string) => string, limit: number): (text: string) => string {
  const results = new Map<string, string>();
  let size = 0;
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = compute(text);
      if (text.length + result.length > limit) return result;
      size += text.length + result.length;
    }
    // A Map keeps insertion order, so its first key is the one unused for longest.
    results.delete(text);
    results.set(text, result);
    for (const [oldText, oldResult] of results) {
      if (size <= limit) break;
      results.delete(oldText);
      size -= oldText.length + oldResult.length;
    }
    return result;
  };
}
