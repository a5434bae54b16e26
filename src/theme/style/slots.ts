/**
 * React writes a hoisted style once, and the server joins all of one precedence into one element.
 * So each Style's text sits between two marker comments, a slot, which can be rewritten in place.
 * That keeps its place in the cascade, and text that changes often adds no elements.
 */
export interface Slot {
  /** The `href` that React knows it by. */
  href: string;
  /** A named slot holds its first user's text. One named after its text holds every user's. */
  isNamed: boolean;
}

const users = new Map<string, Map<object, string>>();

/** 64 bits from two FNV-style passes. A collision would drop a style from the server's HTML. */
export function hash(text: string): string {
  let a = 0x811c9dc5;
  let b = text.length;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    a = Math.imul(a ^ code, 0x01000193);
    b = Math.imul(b ^ code, 0x5bd1e995);
    b ^= b >>> 15;
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36);
}

const markerOf = (href: string): string => `/*${hash(href)}*/`;

export function slotText(href: string, css: string): string {
  return markerOf(href) + css + markerOf(href);
}

function write({ href, isNamed }: Slot): void {
  const element = [...document.querySelectorAll<HTMLElement>('style[data-href]')].find(({ dataset }) =>
    dataset.href?.split(' ').includes(href),
  );
  const text = element?.textContent ?? '';
  const marker = markerOf(href);
  if (!element || !text.includes(marker)) return;
  const texts = [...new Set(users.get(href)?.values())];
  const css = isNamed ? (texts[0] ?? '') : texts.join('');
  const next =
    text.slice(0, text.indexOf(marker) + marker.length) + css + text.slice(text.lastIndexOf(marker));
  if (next !== text) element.textContent = next;
}

export function fillSlot(slot: Slot, user: object, css: string): void {
  users.set(slot.href, (users.get(slot.href) ?? new Map<object, string>()).set(user, css));
  write(slot);
}

export function leaveSlot(slot: Slot, user: object): void {
  const own = users.get(slot.href);
  own?.delete(user);
  if (own?.size === 0) users.delete(slot.href);
  write(slot);
}
