import { style } from '@vanilla-extract/css';

// Fixed in a corner, it takes no part in layout and cannot stretch a scrolling ancestor.
export const hiddenInput = style({
  position: 'fixed',
  top: 0,
  left: 0,
  width: 1,
  height: 1,
  margin: 0,
  padding: 0,
  border: 0,
  // iOS zooms in on a focused input with smaller text.
  fontSize: 16,
  opacity: 0,
  pointerEvents: 'none',
});
