import { style } from '@vanilla-extract/css';
import { vars } from '../../theme/tokens.ts';
import '../ToggleGroup/ToggleGroup.css.ts';

/** Adds to ToggleGroup's class. */
export const toolbar = style({
  selectors: { '&:where([data-orientation=horizontal])': { display: 'flex', alignItems: 'center' } },
});

export const separator = style({
  alignSelf: 'stretch',
  margin: vars.space[1],
  // A border, unlike a fill, survives forced colours.
  border: `0 solid ${vars.gray.a6}`,
  borderWidth: '1px 0 0 1px',
});
