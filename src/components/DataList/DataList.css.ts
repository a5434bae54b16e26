import { createVar, style, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { scaled } from '../../styles/mixins.ts';
import { letterSpacingVar, lineHeightVar } from '../../styles/type-vars.css.ts';
import { vars } from '../../theme/tokens.ts';

const layout = { display: createVar(), align: createVar(), labelWidth: createVar(), slack: createVar() };
const trimmed = { start: createVar(), end: createVar() };

/** 1 where a value may stick out of its row, so that a badge or a button does not space the rows unevenly. */
const overhang = { top: createVar(), bottom: createVar(), outer: createVar() };

const size = (step: 1 | 2 | 3, gap: string): StyleRule => ({
  vars: { [lineHeightVar]: vars.lineHeight[step], [letterSpacingVar]: vars.letterSpacing[step] },
  gap,
  fontSize: vars.fontSize[step],
});

function trim(start: boolean, end: boolean): StyleRule {
  const cut = (kept: string): string => `calc(${kept} - ${lineHeightVar} / 2)`;
  return {
    vars: {
      [trimmed.start]: start ? cut(vars.default.leadingTrimStart) : '0',
      [trimmed.end]: end ? cut(vars.default.leadingTrimEnd) : '0',
    },
  };
}

export const dataList = recipe({
  base: {
    display: 'grid',
    margin: 0,
    fontFamily: vars.default.fontFamily,
    fontStyle: 'normal',
    lineHeight: lineHeightVar,
    letterSpacing: letterSpacingVar,
    textAlign: 'start',
    overflowWrap: 'anywhere',
  },
  variants: {
    size: { 1: size(1, vars.space[3]), 2: size(2, vars.space[4]), 3: size(3, scaled(20)) },
    orientation: {
      horizontal: {
        vars: {
          [layout.display]: 'grid',
          [layout.align]: 'baseline',
          [layout.labelWidth]: '7.5rem',
          [layout.slack]: '-0.25em',
        },
        gridTemplateColumns: 'auto 1fr',
        alignContent: 'normal',
      },
      vertical: {
        vars: {
          [layout.display]: 'flex',
          [layout.align]: 'normal',
          [layout.labelWidth]: '0',
          [layout.slack]: '0px',
        },
        gridTemplateColumns: 'minmax(0, 1fr)',
        alignContent: 'start',
      },
    },
    trim: {
      normal: trim(false, false),
      start: trim(true, false),
      end: trim(false, true),
      both: trim(true, true),
    },
  },
  defaultVariants: { size: '2', orientation: 'horizontal', trim: 'normal' },
  responsive: ['size', 'orientation', 'trim'],
});

const align = (alignItems: string, top: 0 | 1, bottom: 0 | 1, outer: 0 | 1 = 0): StyleRule => ({
  vars: { [overhang.top]: `${top}`, [overhang.bottom]: `${bottom}`, [overhang.outer]: `${outer}` },
  alignItems,
});

export const item = recipe({
  base: {
    ...align(layout.align, 1, 1),
    display: layout.display,
    flexDirection: 'column',
    gridColumn: '1 / -1',
    gridTemplateColumns: 'subgrid',
    rowGap: vars.space[1],
    selectors: {
      '&:where(:first-child)': { marginTop: trimmed.start },
      '&:where(:last-child)': { marginBottom: trimmed.end },
    },
  },
  variants: {
    align: {
      start: align('start', 0, 1),
      center: align('center', 1, 1, 1),
      end: align('end', 1, 0),
      baseline: align('baseline', 1, 1),
      stretch: align('stretch', 0, 0),
    },
  },
  responsive: ['align'],
});

// An invisible character gives a baseline to a cell that starts with an icon.
const cell = { display: 'flex', '::before': { content: '"\\200d"' } } satisfies StyleRule;

export const label = style({
  ...cell,
  minWidth: layout.labelWidth,
  color: vars.gray.text,
  selectors: {
    '&:where([data-high-contrast=true])': { color: vars.gray[12] },
    '&:where([data-accent-color])': { color: vars.accent.text },
  },
});

const slack = (share: string): string => `calc(${share} * ${layout.slack})`;

export const value = style({
  ...cell,
  minWidth: 0,
  margin: `${slack(overhang.top)} 0 ${slack(overhang.bottom)}`,
  selectors: {
    [`:where(${item.base}:first-child) > &`]: { marginTop: slack(overhang.outer) },
    [`:where(${item.base}:last-child) > &`]: { marginBottom: slack(overhang.outer) },
  },
});
