import { style } from '@vanilla-extract/css';
import { defineUtilities } from './define.ts';
import { alignment, display, flex, gap, grid, height, padding, placement, width } from './layout-table.ts';

export const queryContainer = style({ containerType: 'inline-size' });

defineUtilities(
  [padding, width, height, gap, placement, display, alignment, flex, grid].flatMap((table) =>
    Object.values(table),
  ),
);
