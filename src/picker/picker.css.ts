import { createVar, style } from '@vanilla-extract/css';
import { forEach, recipe } from '../props/recipe.ts';
import { scaled } from '../styles/mixins.ts';
import { vars } from '../theme/tokens.ts';
import { menuVars } from '../menu/menu.css.ts';
import '../looks/panel/panel.css.ts';

const fontSize = createVar();

/** A list has the sizes of a menu, and a third with the rows of the second and larger text. */
export const listText = recipe({
  variants: { size: forEach([1, 2, 3], (size) => ({ vars: { [fontSize]: vars.fontSize[size] } })) },
  defaultVariants: { size: '2' },
  responsive: ['size'],
});

export const options = style({ fontSize });

/** Mirrors the tick's gutter, so that a short label sits in the middle. */
export const option = style({ paddingInlineEnd: menuVars.gutter });

const CHEVRON = `max(${scaled(9)}, 1em - ${scaled(5)})`;

export const chevron = style({ flex: 'none', width: CHEVRON, height: CHEVRON });
