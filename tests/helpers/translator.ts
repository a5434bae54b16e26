import { onTestFinished } from 'vitest';

/** Text that is code or a field's value, and the translator's own output. */
const LEFT_ALONE = 'script, style, textarea, font';

function isTranslatable({ parentElement, data }: Text): boolean {
  if (!data || !parentElement || parentElement.matches(LEFT_ALONE)) return false;
  // The nearest `translate` attribute decides, so "yes" inside "no" is translated.
  return parentElement.closest('[translate]')?.getAttribute('translate') !== 'no';
}

function translate(root: Node): void {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  for (const text of texts.filter(isTranslatable)) {
    const outer = document.createElement('font');
    outer.appendChild(document.createElement('font')).append(text.data);
    text.replaceWith(outer);
  }
}

/**
 * Imitates a browser's translator until the test ends: each text node, now and as it appears, is
 * replaced with `<font>` elements, so the node that React holds is no longer in the page. The words
 * stay the same, and tests find them as usual. Give `root` for a shadow root or an iframe's body.
 * Returns a function that stops it early.
 */
export function translatePage(root: Node = document.body): () => void {
  const observer = new MutationObserver(() => {
    translate(root);
    observer.takeRecords();
  });
  translate(root);
  observer.observe(root, { subtree: true, childList: true, characterData: true });
  const stop = (): void => observer.disconnect();
  onTestFinished(stop);
  return stop;
}
