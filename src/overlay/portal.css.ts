import { globalStyle, style } from '@vanilla-extract/css';

// Important, because the element also has a Theme's own classes and inline style.
export const boxless = style({ display: 'contents !important' as 'contents' });

globalStyle(`${boxless}::before, ${boxless}::after`, { content: 'none !important' });

/** A portal in the top layer: the whole window, and nothing to see or press. */
export const raised = style({
  all: 'unset',
  position: 'fixed',
  inset: 0,
  pointerEvents: 'none',
});

globalStyle(`${raised} > *`, { pointerEvents: 'auto' });

/** Takes the presses that a modal menu or list keeps from the page. */
export const blocker = style({ position: 'fixed', inset: 0 });

/** Fixed, so that it takes no room and its focus scrolls nothing. */
export const guard = style({ position: 'fixed', outline: 0 });
