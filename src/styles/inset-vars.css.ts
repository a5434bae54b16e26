import { createVar } from '@vanilla-extract/css';

/** What a padded container tells an Inset inside it. Set them with `insetArea()`. */
export const insetVars = {
  x: createVar(),
  y: createVar(),
  radius: createVar(),
  edge: createVar(),
};

/** Set by an Inset, so that the outer cells of a table inside it line up with the container's text. */
export const gutterVar = createVar();
