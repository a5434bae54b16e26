import { style } from '@vanilla-extract/css';

export const frame = style({ position: 'relative', width: '100%' });

// Out of flow, so that tall content cannot stretch the frame.
export const content = style({ position: 'absolute', inset: 0 });
