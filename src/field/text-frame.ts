import type { CSSProperties, MouseEvent } from 'react';

interface FrameAttributes {
  className?: string;
  style?: CSSProperties;
  hidden?: boolean;
  dir?: string;
  'data-accent-color'?: string;
  'data-radius'?: string;
}

/** Parts resolved props into those that style the frame and those for the input inside it. */
export function splitFrame<P extends FrameAttributes>(
  props: P,
): [frame: FrameAttributes, input: Omit<P, Exclude<keyof FrameAttributes, 'dir'>>] {
  const { className, style, hidden, 'data-accent-color': color, 'data-radius': radius, ...input } = props;
  // `auto` reads the input's own text, which the frame cannot.
  const dir = props.dir === 'auto' ? undefined : props.dir;
  return [{ className, style, hidden, dir, 'data-accent-color': color, 'data-radius': radius }, input];
}

/** Makes a press on the frame or an icon act on the input, with the caret at the nearer end. */
export function focusInput(event: MouseEvent<HTMLElement>): void {
  const frame = event.currentTarget;
  const target = event.target as Element;
  const input = frame.querySelector('input');
  const interactive = target.closest('input,button,a,select,textarea,[tabindex]');
  // React also bubbles presses from a menu that a slot has opened in a portal.
  if (!input || !frame.contains(target) || frame.contains(interactive)) return;
  event.preventDefault();
  input.focus();
  // Types such as email and number have no selection.
  if (input.selectionStart === null) return;
  const { x, width } = input.getBoundingClientRect();
  const atEnd = event.clientX > x + width / 2 !== (getComputedStyle(input).direction === 'rtl');
  const caret = atEnd ? input.value.length : 0;
  input.setSelectionRange(caret, caret);
}
