/** Left, top, width and height, by the name of what was measured. */
export type Boxes = Record<string, number[]>;

const SIDES = ['x', 'y', 'width', 'height'];
const INNER = '[role=slider],[role=checkbox],[role=radio]';

/** How Radix Themes hides the copy of a loading button's content that screen readers get. */
const UNSEEN = '[style*="clip:"]';

const nameOf = (element: Element): string =>
  (element.localName === 'svg' ? 'icon' : undefined) ??
  [...element.classList].findLast((name) => name.startsWith('part:'))?.slice(5) ??
  element.getAttribute('role') ??
  element.localName;

/** The boxes of the parts, of the controls inside them and of the visible text, from the corner of `frame`. */
export function measure(frame: Element): Boxes {
  const origin = frame.getBoundingClientRect();
  const boxes: Boxes = {};
  function add(name: string, { x, y, width, height }: DOMRect): void {
    if (width === 0 && height === 0) return;
    let count = 1;
    while (`${name} ${count}` in boxes) count++;
    boxes[`${name} ${count}`] = [x - origin.x, y - origin.y, width, height];
  }

  for (const element of frame.querySelectorAll(`.part,${INNER}`))
    if (!element.parentElement?.closest(UNSEEN)) add(nameOf(element), element.getBoundingClientRect());

  const range = document.createRange();
  const texts = document.createTreeWalker(frame, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { parentElement, textContent } = texts.currentNode;
    const words = textContent?.trim().slice(0, 12);
    if (!words || !parentElement?.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
      continue;
    // Text for screen readers alone sits in a box of one pixel.
    if (parentElement.offsetWidth === 1) continue;
    range.selectNode(texts.currentNode);
    add(`"${words}"`, range.getBoundingClientRect());
  }
  return boxes;
}

/** Reads until two frames agree, as positioned content takes a few to find its place. */
export async function settled<Value>(read: () => Value): Promise<Value> {
  let last: string | undefined;
  for (let frame = 0; frame < 100; frame++) {
    await new Promise(requestAnimationFrame);
    // A Skeleton's animation is important, so the stage's stylesheet does not stop it.
    for (const animation of document.getAnimations()) animation.cancel();
    const value = read();
    if (JSON.stringify(value) === last) return value;
    last = JSON.stringify(value);
  }
  throw new Error('The scene keeps changing.');
}

/** What is more than 1px away from where Radix Themes has it. */
export function differences(ours: Boxes, theirs: Boxes): string[] {
  return Object.entries(theirs).flatMap(([name, box]) => {
    const own = ours[name];
    if (!own) return [`${name} is missing`];
    const sides = box.flatMap((value, side) => {
      const gap = (own[side] ?? 0) - value;
      return Math.abs(gap) > 1 ? [`${SIDES[side]} ${gap > 0 ? '+' : ''}${Math.round(gap)}`] : [];
    });
    return sides.length > 0 ? [`${name} ${sides.join(' ')}`] : [];
  });
}
