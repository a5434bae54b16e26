import { style } from '@vanilla-extract/css';
import { transition } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';
import { choiceCursor, choiceSize } from '../../choice/choice.css.ts';
import { CHECKED } from '../../choice/states.ts';

export const radio = style({
  vars: { [choiceCursor]: vars.cursor.radio },
  borderRadius: choiceSize,
  '::after': {
    content: '""',
    position: 'absolute',
    // Drawn at full size and scaled, the dot is centred to a fraction of a pixel.
    width: choiceSize,
    height: choiceSize,
    scale: '0',
    borderRadius: 'inherit',
    background: 'currentColor',
    transition: transition('scale'),
  },
  selectors: { [`&:where(${CHECKED})::after`]: { scale: '0.4' } },
});
