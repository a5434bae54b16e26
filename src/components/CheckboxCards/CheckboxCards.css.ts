import { createVar, style } from '@vanilla-extract/css';
import { insetVars } from '../../styles/inset-vars.css.ts';
import { focusRing, onTint } from '../../styles/mixins.ts';
import { narrowestCard } from '../../choice/cards.css.ts';
import { choiceEdge, choiceSize } from '../../choice/choice.css.ts';

export const checkboxCards = style({ selectors: { ':where(&)': { vars: { [narrowestCard]: '200px' } } } });

export const checkboxCard = style({
  paddingInlineEnd: `calc(2 * ${insetVars.x} + ${choiceSize})`,
  selectors: { '&:where(:has(>[data-choice]:focus-visible))': focusRing },
});

/** A variable cannot refer to itself, so the box's edge goes to its pseudo-element through this one. */
const boxEdge = createVar();

export const cardCheckbox = style({
  vars: { [boxEdge]: onTint(choiceEdge) },
  position: 'absolute',
  insetInlineEnd: insetVars.x,
  // The card shows the focus.
  '::before': { outline: 0 },
  '@media': {
    '(forced-colors: none)': {
      selectors: { '&:where(:enabled[aria-checked=false])::before': { vars: { [choiceEdge]: boxEdge } } },
    },
  },
});
