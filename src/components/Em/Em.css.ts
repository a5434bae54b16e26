import { style } from '@vanilla-extract/css';
import { vars } from '../../theme/tokens.ts';
import { inlineText } from '../../looks/inline-text.ts';

export const em = style({ ...inlineText(vars.em), lineHeight: 1.25 });
