import { style } from '@vanilla-extract/css';

/** The list is there for screen readers; the nav lays the links out. */
export const list = style({ display: 'contents' });

export const listItem = style({ display: 'flex' });
