import { style } from '@vanilla-extract/css';
import '../../looks/list.css.ts';
import { DIRECTION } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';

export const list = style({ flexWrap: 'wrap', rowGap: vars.space[1] });

export const item = style({ display: 'flex', alignItems: 'center', gap: vars.space[2], minWidth: 0 });

export const separator = style({ display: 'flex', color: vars.gray.border, scale: `${DIRECTION} 1` });
