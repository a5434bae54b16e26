import { vars } from '../theme/tokens.ts';

/**
 * The height of a button, field or select at each size, so that they line up in a row. The size is
 * also the step of its type and radius.
 */
export const controlHeight = {
  1: vars.space[5],
  2: vars.space[6],
  3: vars.space[7],
  4: vars.space[8],
} as const;
