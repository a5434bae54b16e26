import { createVar } from '@vanilla-extract/css';

/** What a padded container tells an Inset inside it. Set them with `insetArea()`. */
export const insetVars = {
  x: createVar(),
  y: createVar(),
  radius: createVar(),
  edge: createVar(),
};
