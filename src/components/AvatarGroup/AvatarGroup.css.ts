import { globalStyle, style } from '@vanilla-extract/css';
import { vars } from '../../theme/tokens.ts';
import { avatar, letters, side } from '../Avatar/Avatar.css.ts';

const OVERLAP = `${side} / 8`;

export const group = style({
  display: 'inline-flex',
  flexWrap: 'wrap',
  verticalAlign: 'middle',
  paddingInlineEnd: `calc(${OVERLAP})`,
});

// The group wears an avatar's size class, which reaches avatars inside any wrapper.
globalStyle(`:where(${group}) ${avatar.base}`, {
  vars: { [side]: 'inherit', [letters]: 'inherit' },
  marginInlineEnd: `calc(-1 * ${OVERLAP})`,
  boxShadow: `0 0 0 2px ${vars.color.background}`,
});

// A translucent tint would show the avatar behind it.
globalStyle(`:where(${group}) ${avatar.variants.variant.classes.soft}`, { backgroundColor: vars.accent[3] });
