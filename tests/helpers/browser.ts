import { cdp } from 'vitest/browser';

type Feature = 'prefers-color-scheme' | 'prefers-reduced-motion' | 'forced-colors' | 'color-gamut';

let emulating = false;

/** Sends a Chrome DevTools Protocol command, for input that `userEvent` lacks, such as touch. */
export function devtools(method: string, params?: object): Promise<unknown> {
  return (cdp() as unknown as { send: typeof devtools }).send(method, params);
}

/** Emulates media features until the test ends. */
export async function emulateMedia(media: Partial<Record<Feature, string>>): Promise<void> {
  const features = Object.entries(media).map(([name, value]) => ({ name, value }));
  if (!emulating && features.length === 0) return;
  emulating = features.length > 0;
  await devtools('Emulation.setEmulatedMedia', { features });
}

/** The computed style of an element or a locator. */
export function styleOf(target: Element | { element: () => Element }, pseudo?: string): CSSStyleDeclaration {
  return getComputedStyle(target instanceof Element ? target : target.element(), pseudo);
}

/** What a CSS colour, such as `var(--red-9)`, computes to inside an element. */
export function colorIn(scope: Element, color: string): string {
  const probe = scope.appendChild(document.createElement('i'));
  probe.style.color = color;
  const computed = getComputedStyle(probe).color;
  probe.remove();
  return computed;
}
