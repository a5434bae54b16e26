import { createVar, globalStyle, style, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { controlHeight } from '../../styles/control.ts';
import {
  CAN_HOVER,
  controlReset,
  focusRing,
  FORCED_COLORS,
  forcedEdge,
  lightDark,
  onTint,
  pillRadius,
  ring,
  transition,
} from '../../styles/mixins.ts';
import { darkPrintEdge, printFill } from '../../looks/print.ts';
import { indicatorOnTrack, strongVars } from '../../looks/strong.ts';
import { publicVar } from '../../styles/public-variables.ts';
import { vars } from '../../theme/tokens.ts';

const { gray, space } = vars;

const padding = createVar();
const plateFill = createVar();
const plateShadow = createVar();

const markColor = createVar();

/** The plate is too faint to show the choice at 3:1, so it carries a short line that does. */
const PLATE = `linear-gradient(${markColor}, ${markColor}) bottom / ${space[4]} 2px no-repeat ${publicVar('--dz-SegmentedControl-plate-color', plateFill)}`;

const SELECTED = '[aria-checked=true]';

function size(step: 1 | 2 | 3, inline: string, radius: 2 | 3): StyleRule {
  return {
    vars: { [padding]: inline },
    height: controlHeight[step],
    borderRadius: pillRadius(radius),
    fontSize: vars.fontSize[step],
  };
}

export const segmentedControl = recipe({
  base: {
    ...printFill,
    vars: {
      ...strongVars,
      [markColor]: indicatorOnTrack,
      [plateFill]: lightDark(vars.color.background, gray.a3),
    },
    position: 'relative',
    isolation: 'isolate',
    display: 'inline-grid',
    gridAutoFlow: 'column',
    gridAutoColumns: '1fr',
    verticalAlign: 'top',
    flexShrink: 0,
    // Segments give up their equal widths before the control overflows, and scroll after that.
    maxWidth: '100%',
    overflow: 'auto hidden',
    scrollbarWidth: 'none',
    outline: 0,
    background: gray.a3,
    fontFamily: vars.default.fontFamily,
    fontStyle: 'normal',
    fontWeight: vars.fontWeight.medium,
    // An even number of pixels, as a Button's is, so that both round their text to the same baseline.
    lineHeight: space[4],
    letterSpacing: '-0.01em',
    selectors: {
      '&:where([aria-invalid=true])': { boxShadow: `0 0 0 1px ${vars.red.border}`, background: vars.red.a3 },
    },
    '@media': {
      [FORCED_COLORS]: {
        border: '1px solid',
        boxSizing: 'border-box',
        selectors: { '&:where([aria-invalid=true])': { borderStyle: 'dashed' } },
      },
    },
  },
  variants: {
    size: { 1: size(1, space[3], 2), 2: size(2, space[4], 2), 3: size(3, space[4], 3) },
    variant: {
      surface: { vars: { [plateShadow]: ring(lightDark(gray.a5, gray.a3)) } },
      classic: {
        vars: {
          [plateShadow]: `${ring(gray.a6)}, 0 1px 3px ${vars.black.a3}`,
        },
      },
    },
  },
  defaultVariants: { size: '2', variant: 'surface' },
  responsive: ['size'],
});

const root = segmentedControl.base;

globalStyle(`${root}:where([aria-readonly=true])`, {
  vars: { [plateFill]: 'transparent', [markColor]: gray.text },
});
globalStyle(`${root}:where([data-disabled])`, {
  vars: { [plateFill]: gray.a3, [plateShadow]: 'none', [markColor]: gray.a8 },
});

export const segment = style({
  ...controlReset,
  position: 'relative',
  paddingInline: padding,
  borderRadius: 'inherit',
  whiteSpace: 'nowrap',
  userSelect: 'none',
  color: gray.text,
  cursor: vars.cursor.button,
  transition: transition('color'),
  selectors: {
    [`&:where(${SELECTED})`]: { color: gray[12], background: PLATE, boxShadow: plateShadow },
    // A divider, between two segments that are not chosen.
    [`:where(&:not(${SELECTED})) + &:where(:not(${SELECTED}))::before`]: {
      content: '""',
      position: 'absolute',
      insetBlock: '22%',
      insetInlineStart: 0,
      borderInlineStart: `1px solid ${gray.a5}`,
    },
    '&:where(:focus-visible)': { ...focusRing, outlineColor: onTint(vars.focus.ring), outlineOffset: -2 },
    '&:where(:disabled)': { color: gray.a8, cursor: vars.cursor.disabled },
  },
  '@media': {
    print: { selectors: { [`&:where(${SELECTED})`]: darkPrintEdge } },
    [CAN_HOVER]: { selectors: { '&:where(:hover:not(:disabled,[data-readonly]))': { color: gray[12] } } },
    [FORCED_COLORS]: {
      selectors: {
        [`&:where(${SELECTED}:enabled)`]: {
          forcedColorAdjust: 'none',
          background: 'Highlight',
          color: 'HighlightText',
          outlineColor: 'HighlightText',
          outlineOffset: -4,
        },
        [`&:where(${SELECTED}[data-readonly]:enabled)`]: {
          background: 'CanvasText',
          color: 'Canvas',
          outlineColor: 'Canvas',
        },
        [`&:where(${SELECTED}:disabled)`]: forcedEdge,
      },
    },
  },
});

// Centres an icon on the capitals of the text beside it.
globalStyle(`${segment} > :where(svg)`, { verticalAlign: 'middle', marginTop: '-0.15em' });

// Where the browser can anchor it, one plate slides between the segments instead.
const sliding = (rule: StyleRule): StyleRule => ({
  '@supports': { '(anchor-scope: all)': { '@media': { '(forced-colors: none)': rule } } },
});
const ANCHOR = '--_segment';

globalStyle(root, sliding({ anchorScope: ANCHOR }));
globalStyle(
  `${segment}:where(${SELECTED})`,
  sliding({ anchorName: ANCHOR, background: 'none', boxShadow: 'none' }),
);
globalStyle(
  `${root}:where(:has(${SELECTED}))::after`,
  sliding({
    content: '""',
    position: 'absolute',
    zIndex: -1,
    inset: `0 anchor(${ANCHOR} right) 0 anchor(${ANCHOR} left)`,
    borderRadius: 'inherit',
    background: PLATE,
    boxShadow: plateShadow,
    transition: `inset ${vars.duration.normal} ${vars.easing.standard}`,
  }),
);
