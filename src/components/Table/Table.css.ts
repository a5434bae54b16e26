import { createVar, fallbackVar, style, type StyleRule } from '@vanilla-extract/css';
import { forEach, recipe } from '../../props/recipe.ts';
import { gutterVar } from '../../styles/inset-vars.css.ts';
import { insetArea } from '../../styles/inset.ts';
import { CAN_HOVER, focusRing, FORCED_COLORS, onTint, scaled } from '../../styles/mixins.ts';
import { publicVar } from '../../styles/public-variables.ts';
import { frost } from '../../looks/frost.ts';
import { vars } from '../../theme/tokens.ts';

const cellBox = { x: createVar(), y: createVar(), height: createVar() };
const corner = createVar();
const headerFill = createVar();
/** What covers the content that scrolls under a sticky header or a pinned cell. */
const backing = createVar();
/** The fill of the row or the header, which a sticky part paints again over its backing. */
const tint = createVar();
const hoverTint = createVar();
/** The border of a control in a row, which has to keep its contrast on a panel under a hover. */
const controlBorder = createVar();
const lastRule = createVar();
const rule = createVar();
/** For forced colours, where a rule is a border and cannot be transparent. */
const ruleWidth = createVar();
const lastRuleWidth = createVar();

const { accent, gray, space } = vars;

const size = (type: 2 | 3, across: string, down: string, height: number, radius: string): StyleRule => ({
  vars: { [cellBox.x]: across, [cellBox.y]: down, [cellBox.height]: scaled(height), [corner]: radius },
  fontSize: vars.fontSize[type],
  lineHeight: vars.lineHeight[type],
});

export const tableRoot = recipe({
  base: {
    vars: {
      [rule]: gray.a5,
      [ruleWidth]: '1px',
      [tint]: 'transparent',
      [hoverTint]: 'transparent',
      [controlBorder]: onTint(gray.border),
      [backing]: vars.color.background,
    },
    // Visually hidden text in a far column is positioned, and would otherwise widen the page.
    position: 'relative',
    boxSizing: 'border-box',
    overflow: 'auto',
    scrollbarWidth: 'thin',
    scrollbarColor: `${gray.border} transparent`,
    selectors: { '&:where(:focus-visible)': { ...focusRing, outlineOffset: -2 } },
  },
  variants: {
    size: {
      1: size(2, space[2], space[2], 36, vars.radius[3]),
      2: size(2, space[3], space[3], 44, vars.radius[4]),
      3: size(3, space[4], space[3], 48, vars.radius[4]),
    },
    variant: {
      surface: {
        vars: {
          [backing]: vars.color.panelSolid,
          [headerFill]: gray.a2,
          [lastRule]: 'transparent',
          [lastRuleWidth]: '0px',
        },
        border: `1px solid ${gray.a6}`,
        borderRadius: corner,
        background: `${vars.color.panel} padding-box`,
        isolation: 'isolate',
      },
      ghost: { vars: { [headerFill]: 'transparent', [lastRule]: gray.a5, [lastRuleWidth]: '1px' } },
    },
    layout: forEach(['auto', 'fixed'], (tableLayout) => ({ tableLayout })),
  },
  defaultVariants: { size: '2', variant: 'ghost' },
  responsive: ['size', 'layout'],
});

export const hoverable = style({ '@media': { [CAN_HOVER]: { vars: { [hoverTint]: gray.a2 } } } });

export const stickyHeader = style({
  isolation: 'isolate',
  // The header sticks to the table's own scroller, which scrolls only if its height has a limit.
  maxHeight: '100dvh',
  // Keeps a control that takes focus out from under the header.
  scrollPaddingTop: `calc(${cellBox.height} * 1.5)`,
  '@media': { print: { maxHeight: 'none !important', height: 'auto !important' } },
});

export const STUCK = {
  position: 'sticky',
  background: `linear-gradient(${tint}, ${tint}) ${backing}`,
} as const;

export const table = style({
  width: '100%',
  // A table grows past this, but it lets a cell's content take a percentage height.
  height: 0,
  borderCollapse: 'collapse',
  tableLayout: 'inherit',
  font: 'inherit',
  textAlign: 'start',
  verticalAlign: 'top',
  // Not on the root, whose pseudo-element would scroll out from under the far columns.
  position: 'relative',
  ...frost(`:where(${tableRoot.variants.variant.classes.surface}) > &::after`),
});

export const header = style({
  vars: { [tint]: publicVar('--dz-Table-header-color', headerFill) },
  backgroundColor: tint,
  verticalAlign: 'inherit',
  selectors: { [`:where(${stickyHeader}) > * > &`]: { ...STUCK, top: 0, zIndex: 2 } },
});
export const body = style({ vars: { [gray.border]: controlBorder }, verticalAlign: 'inherit' });

export const row = recipe({
  base: {
    color: gray[12],
    selectors: {
      [`:where(${body}:last-child) > &:where(:last-child)`]: {
        vars: { [rule]: lastRule, [ruleWidth]: lastRuleWidth },
      },
      // Not at rest, where even a transparent fill would beat a layered utility class.
      [`:where(${hoverable} ${body}) > &:where(:hover), :where(${body}) > &:where([aria-selected=true])`]: {
        backgroundColor: tint,
      },
      // Browsers centre a header cell whose row has `start`, so this turns that into `left` or `right`. The
      // two spellings have a selector each, as a minifier would drop the first from one rule.
      ':where(thead) > &': { textAlign: '-webkit-match-parent' },
      [`:where(${header}) > &`]: { textAlign: 'match-parent' },
      [`:where(${body}) > &:where(:hover)`]: { vars: { [tint]: hoverTint } },
      // The outline shows only in forced colours, which remove the fill.
      '&:where([aria-selected=true])': {
        // The usual focus colour is too faint on this tint.
        vars: { [tint]: accent.a3, [vars.focus.ring]: accent.text },
        outline: '1px solid transparent',
        outlineOffset: -2,
      },
      '&:where(:focus-visible)': { ...focusRing, outlineOffset: -2 },
    },
  },
  variants: {
    align: {
      start: { verticalAlign: 'top' },
      center: { verticalAlign: 'middle' },
      end: { verticalAlign: 'bottom' },
      baseline: { verticalAlign: 'baseline' },
    },
  },
  responsive: ['align'],
});

const x = publicVar('--dz-Table-cell-padding-x', cellBox.x);
const y = publicVar('--dz-Table-cell-padding-y', cellBox.y);
const gutter = fallbackVar(gutterVar, x);

export const cell = recipe({
  base: {
    vars: insetArea({ x, y }),
    boxSizing: 'border-box',
    height: publicVar('--dz-Table-cell-height', cellBox.height),
    padding: `${y} ${x}`,
    backgroundColor: publicVar('--dz-Table-row-color', 'transparent'),
    boxShadow: publicVar('--dz-Table-row-shadow', `inset 0 -1px ${rule}`),
    selectors: {
      '&:where(th)': { fontWeight: 'inherit' },
      '&:where(th:not(thead > * > *))': { textAlign: 'inherit' },
      '&:where(:first-child)': { paddingInlineStart: gutter },
      '&:where(:last-child)': { paddingInlineEnd: gutter },
    },
    '@media': { [FORCED_COLORS]: { borderBottom: `${ruleWidth} solid` } },
  },
  variants: { justify: forEach(['start', 'center', 'end'], (textAlign) => ({ textAlign })) },
  responsive: ['justify'],
});

export const columnHeader = style({ fontWeight: vars.fontWeight.bold });
