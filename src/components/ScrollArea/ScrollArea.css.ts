import { createVar, globalStyle, keyframes, style } from '@vanilla-extract/css';
import { forEach, recipe } from '../../props/recipe.ts';
import { focusRing, FORCED_COLORS, pillRadius, transition } from '../../styles/mixins.ts';
import { publicVar } from '../../styles/public-variables.ts';
import { vars } from '../../theme/tokens.ts';

const sizeThickness = createVar();
const thickness = publicVar('--dz-ScrollArea-scrollbar-size', sizeThickness);

const column = { display: 'flex', flexDirection: 'column', width: '100%', height: '100%' } as const;

export const scrollArea = recipe({
  base: { ...column, overflow: 'hidden' },
  variants: { size: forEach([1, 2, 3], (step) => ({ vars: { [sizeThickness]: vars.space[step] } })) },
  defaultVariants: { size: '1' },
  responsive: ['size'],
});

export const viewport = style({
  ...column,
  borderRadius: 'inherit',
  selectors: {
    '&:where(:focus-visible)': { ...focusRing, outlineOffset: -2 },
    // Reaching the end sideways must not turn into the browser's back gesture.
    '&:where(:has(~ [data-orientation=horizontal]))': { overscrollBehaviorX: 'contain' },
  },
});

// The primitive lays its content out as a table with an inline style, under which text cannot be truncated.
globalStyle(`${viewport} > *`, { display: 'block !important', flexGrow: 1 });

/** Lets the content be wider than the viewport. */
export const sideways = style({});
globalStyle(`${sideways} > *`, { width: 'fit-content' });

const fade = (name: 'from' | 'to'): string =>
  `${keyframes({ [name]: { opacity: 0 } })} ${vars.duration.normal}`;

export const scrollbar = style({
  display: 'flex',
  margin: publicVar('--dz-ScrollArea-scrollbar-margin', vars.space[1]),
  borderRadius: pillRadius(1),
  backgroundColor: vars.gray.a3,
  touchAction: 'none',
  userSelect: 'none',
  selectors: {
    '&:where([data-orientation=vertical])': { flexDirection: 'column', width: thickness },
    '&:where([data-orientation=horizontal])': { height: thickness },
    '&:where([data-state=visible])': { animation: fade('from') },
    '&:where([data-state=hidden])': { animation: fade('to') },
  },
});

export const thumb = style({
  position: 'relative',
  borderRadius: 'inherit',
  backgroundColor: vars.gray.border,
  transition: transition('background-color'),
  // A thin thumb is still easy to catch.
  '::before': { content: '""', position: 'absolute', inset: `min(0px, 50% - ${vars.space[2]})` },
  selectors: { '&:where(:hover, :active)': { backgroundColor: vars.gray.text } },
  '@media': { [FORCED_COLORS]: { backgroundColor: 'CanvasText' } },
});
