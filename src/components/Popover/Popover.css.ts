import { style } from '@vanilla-extract/css';
import '../../looks/panel/card.css.ts';

export const popover = style({ minWidth: 'min(var(--radix-popper-anchor-width, 0px), 100vw - 20px)' });
