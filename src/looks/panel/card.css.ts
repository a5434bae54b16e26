import { style } from '@vanilla-extract/css';
import { padded } from './padded.css.ts';

/** The panel of a Popover or HoverCard: a dialog's sizes, starting one step smaller. */
export const floatingCard: typeof padded = {
  base: `${padded.base} ${style({ maxWidth: 480 })}`,
  variants: { size: { ...padded.variants.size, initial: '2' } },
};
