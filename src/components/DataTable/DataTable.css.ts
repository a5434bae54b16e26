import { style } from '@vanilla-extract/css';
import { focusRing } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';
import { STUCK } from '../Table/Table.css.ts';

export const pinned = style({
  ...STUCK,
  zIndex: 1,
  // Lets the row's focus ring show, which is painted under a sticky cell.
  selectors: { ':where(:focus-visible) > &': { clipPath: 'inset(2px)' } },
});

export const resizer = style({
  position: 'absolute',
  insetBlock: 0,
  insetInlineEnd: 0,
  width: vars.space[3],
  borderInlineEnd: '1px solid',
  // A short line, on a handle as tall as the header.
  borderImage: `linear-gradient(transparent 35%, ${vars.gray.border} 0 65%, transparent 0) 1`,
  cursor: 'col-resize',
  touchAction: 'none',
  selectors: { '&:where(:focus-visible)': { ...focusRing, outlineOffset: -2 } },
});
