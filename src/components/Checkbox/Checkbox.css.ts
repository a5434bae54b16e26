import { globalStyle, style } from '@vanilla-extract/css';
import { vars } from '../../theme/tokens.ts';
import { choiceCursor, choiceSize } from '../../choice/choice.css.ts';

export const checkbox = style({
  vars: { [choiceCursor]: vars.cursor.checkbox },
  borderRadius: vars.radius[1],
});

globalStyle(`${checkbox} > *`, {
  position: 'absolute',
  width: `calc(${choiceSize} * 0.625)`,
  height: 'auto',
  pointerEvents: 'none',
});
