import { style } from '@vanilla-extract/css';
import { visuallyHidden } from '../../styles/mixins.ts';

export const hidden = style(visuallyHidden);
