import { keyframes, style } from '@vanilla-extract/css';
import { staysHidden } from '../../disclosure/hidden.ts';
import { vars } from '../../theme/tokens.ts';

// Content is clipped only while it moves, so that focus rings and shadows show once it is open.
const shut = { height: 0, paddingBlock: 0, marginBlock: 0, opacity: 0, overflow: 'hidden' };
const open = { height: 'var(--radix-collapsible-content-height)', overflow: 'hidden' };

const slide = (from: object, to: object): string =>
  `${keyframes({ from, to })} ${vars.duration.normal} ${vars.easing.standard}`;

/** The content of Collapsible and of Accordion. */
export const reveal = style({
  boxSizing: 'border-box',
  selectors: {
    ...staysHidden,
    '&:where([data-state=open])': { animation: slide(shut, open) },
    '&:where([data-state=closed])': { animation: slide(open, shut) },
  },
});
