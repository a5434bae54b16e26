import { style } from '@vanilla-extract/css';
import { insetVars } from '../../styles/inset-vars.css.ts';
import { focusRing } from '../../styles/mixins.ts';
import { narrowestCard } from '../private/choice/cards.css.ts';
import { choiceSize } from '../private/choice/choice.css.ts';

export const checkboxCards = style({ selectors: { ':where(&)': { vars: { [narrowestCard]: '200px' } } } });

export const checkboxCard = style({
  paddingInlineEnd: `calc(2 * ${insetVars.x} + ${choiceSize})`,
  selectors: { '&:where(:has(>[data-choice]:focus-visible))': focusRing },
});

export const cardCheckbox = style({
  position: 'absolute',
  insetInlineEnd: insetVars.x,
  // The card shows the focus.
  '::before': { outline: 0 },
});
