import { style } from '@vanilla-extract/css';
import { FORCED_COLORS } from '../../styles/mixins.ts';
import { narrowestCard } from '../../choice/cards.css.ts';

export const radioCards = style({ selectors: { ':where(&)': { vars: { [narrowestCard]: '160px' } } } });

const CHOSEN_EDGE = '&:where([aria-checked=true])::after';

export const radioCard = style({
  justifyContent: 'center',
  // With no dot to show the choice, the edge does so by its width as well as its colour.
  selectors: { [CHOSEN_EDGE]: { borderWidth: 2 } },
  '@media': {
    [FORCED_COLORS]: {
      selectors: {
        [CHOSEN_EDGE]: { borderWidth: 4 },
        '&:where([aria-checked=true]:not([data-readonly],:disabled))::after': { borderColor: 'Highlight' },
      },
    },
  },
});
