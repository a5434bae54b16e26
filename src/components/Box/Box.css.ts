import { globalStyle, style } from '@vanilla-extract/css';

export const block = style({});

// Without specificity, so that a child's own display wins.
globalStyle(`:where(${block})`, { display: 'block' });
