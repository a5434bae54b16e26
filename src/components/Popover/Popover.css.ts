import { style } from '@vanilla-extract/css';
import '../../looks/panel/card.css.ts';
import { ANCHOR_WIDTH } from '../../looks/panel/panel.css.ts';

export const popover = style({ minWidth: `min(${ANCHOR_WIDTH}, 100vw - 20px)` });
