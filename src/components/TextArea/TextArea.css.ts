import { style } from '@vanilla-extract/css';
import { forEach, recipe } from '../../props/recipe.ts';
import { publicVar } from '../../styles/public-variables.ts';
import { vars } from '../../theme/tokens.ts';
import { fieldVars } from '../../field/frame.css.ts';

const { edge, height, padding, radius } = fieldVars;

export const textArea = recipe({
  base: {
    flexDirection: 'column',
    // Undoes the frame's height and, unlike `auto`, gives way to a layered utility class.
    height: 'revert-layer',
    minHeight: `calc(2 * ${height})`,
    borderRadius: radius,
    // `resize` works only on a box that clips.
    overflow: 'hidden',
  },
  variants: { resize: forEach(['none', 'vertical', 'horizontal', 'both'], (resize) => ({ resize })) },
  responsive: ['resize'],
});

export const input = style({
  flexGrow: 1,
  // The first line sits where a TextField's text does.
  padding: `calc(${publicVar('--dz-TextArea-padding-y', `(${height} - 1lh) / 2`)} - ${edge}) calc(${publicVar('--dz-TextArea-padding-x', padding)} - ${edge})`,
  resize: 'none',
  selectors: {
    '&::-webkit-scrollbar': { width: vars.space[3], height: vars.space[3] },
    '&::-webkit-scrollbar-thumb': {
      border: '3px solid transparent',
      borderRadius: vars.space[3],
      background: `${vars.gray.border} padding-box`,
    },
  },
});
