import { globalStyle, style } from '@vanilla-extract/css';

// Important, because the element also has a Theme's own classes and inline style.
export const boxless = style({ display: 'contents !important' as 'contents' });

globalStyle(`${boxless}::before, ${boxless}::after`, { content: 'none !important' });
