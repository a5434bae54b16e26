// The primitives lock scrolling with a stylesheet that removes the scrollbar and rewrites the body's
// margins, which moves fixed elements and any padded or centred body. They cannot be told otherwise,
// so that sheet is switched off before it is painted, and the lock here keeps the scrollbar's space.

const LOCKED = 'data-scroll-locked';
const THEIR_SHEET = /^\s*\.with-scroll-bars-hidden \{/;

let observer: MutationObserver | undefined;
let undo: (() => void)[] = [];
let scrollBefore = 0;

function override({ style }: HTMLElement, property: string, value: string): void {
  const before = style.getPropertyValue(property);
  style.setProperty(property, value, 'important');
  undo.push(() => {
    // The app may have set a value of its own in the meantime.
    if (style.getPropertyPriority(property)) style.setProperty(property, before);
  });
}

function lock(): void {
  const { documentElement: root, body } = document;
  const { overflow, scrollbarGutter } = getComputedStyle(root);
  // Their sheet collapses a page whose body has a set height, which loses the scroll position.
  if (scrollY === 0 && scrollBefore > 0) scrollTo({ top: scrollBefore, behavior: 'instant' });
  if (innerWidth > root.clientWidth && scrollbarGutter === 'auto')
    override(root, 'scrollbar-gutter', 'stable');
  // The viewport takes its overflow from the body unless the root has one.
  for (const axis of ['x', 'y']) override(overflow === 'visible' ? body : root, `overflow-${axis}`, 'hidden');
}

function update(): void {
  if (document.body.hasAttribute(LOCKED)) {
    for (const sheet of document.head.querySelectorAll('style')) {
      if (THEIR_SHEET.test(sheet.textContent)) sheet.disabled = true;
    }
    if (undo.length === 0) lock();
  } else {
    for (const restore of undo) restore();
    undo = [];
  }
  scrollBefore = 0;
}

/** Call as an overlay mounts. If it goes on to lock scrolling, nothing on the page moves. */
export function steadyScrollLock(): void {
  if (!document.body.hasAttribute(LOCKED)) scrollBefore = scrollY;
  observer ??= new MutationObserver(update);
  observer.observe(document.body, { attributeFilter: [LOCKED] });
}
