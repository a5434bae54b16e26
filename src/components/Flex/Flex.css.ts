import { style } from '@vanilla-extract/css';

export const flex = style({ boxSizing: 'border-box', display: 'flex' });
