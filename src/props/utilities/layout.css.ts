import { defineUtilities } from './define.ts';
import { alignment, display, flex, gap, grid, height, padding, placement, width } from './layout-table.ts';

defineUtilities(
  [padding, width, height, gap, placement, display, alignment, flex, grid].flatMap((table) =>
    Object.values(table),
  ),
);
