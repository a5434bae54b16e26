import { style } from '@vanilla-extract/css';
import { defineUtilities } from './define.ts';
import { alignment, display, flex, gap, grid, height, padding, placement } from './layout-table.ts';
import './width.css.ts';

export const queryContainer = style({ containerType: 'inline-size' });

defineUtilities(
  [padding, height, gap, placement, display, alignment, flex, grid].flatMap((table) => Object.values(table)),
);
