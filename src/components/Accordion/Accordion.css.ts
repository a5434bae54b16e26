import { createVar, style, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import {
  CAN_HOVER,
  controlReset,
  focusRing,
  FORCED_COLORS,
  forcedEdge,
  transition,
  typeScale,
} from '../../styles/mixins.ts';
import { strongTextVar } from '../../styles/type-vars.css.ts';
import { frost } from '../../looks/frost.ts';
import { vars } from '../../theme/tokens.ts';

const padding = { x: createVar(), y: createVar() };
const corner = createVar();
const look = { x: createVar(), rule: createVar(), title: createVar(), mark: createVar(), hover: createVar() };

const { accent, gray, space } = vars;

const size = (type: 2 | 3, x: string, y: string, radius: string): StyleRule => ({
  ...typeScale(type),
  vars: { [padding.x]: x, [padding.y]: y, [corner]: radius },
});

const neutral = {
  [look.x]: padding.x,
  [look.rule]: gray.a5,
  [look.title]: gray[12],
  [look.mark]: gray.text,
  [look.hover]: gray.a2,
};

export const accordion = recipe({
  base: { boxSizing: 'border-box', borderRadius: corner },
  variants: {
    size: {
      1: size(2, space[3], space[2], vars.radius[3]),
      2: size(2, space[4], space[3], vars.radius[4]),
      3: size(3, space[5], space[4], vars.radius[5]),
    },
    variant: {
      surface: {
        vars: neutral,
        border: `1px solid ${gray.a6}`,
        background: `${vars.color.panel} padding-box`,
        position: 'relative',
        isolation: 'isolate',
        ...frost('&::before'),
      },
      soft: {
        vars: {
          [strongTextVar]: accent[12],
          [look.x]: padding.x,
          [look.rule]: accent.a5,
          [look.title]: accent.text,
          [look.mark]: accent.text,
          [look.hover]: accent.a2,
        },
        backgroundColor: accent.a3,
        '@media': { [FORCED_COLORS]: forcedEdge },
      },
      ghost: { vars: { ...neutral, [look.x]: '0px', [look.hover]: 'transparent' } },
    },
  },
  defaultVariants: { size: '2', variant: 'surface' },
  responsive: ['size'],
});

const inner = `calc(${corner} - 1px)`;

export const item = style({
  selectors: {
    '&:where(:not(:first-child))': { borderTop: `1px solid ${look.rule}` },
    '&:where(:first-child)': { borderTopLeftRadius: inner, borderTopRightRadius: inner },
    '&:where(:last-child[data-state=closed])': {
      borderBottomLeftRadius: inner,
      borderBottomRightRadius: inner,
    },
  },
});

export const heading = style({ margin: 0, borderRadius: 'inherit', font: 'inherit' });

export const trigger = style({
  ...controlReset,
  display: 'flex',
  alignItems: 'center',
  gap: space[2],
  width: '100%',
  padding: `${padding.y} ${look.x}`,
  borderRadius: 'inherit',
  color: look.title,
  fontWeight: vars.fontWeight.medium,
  textAlign: 'start',
  overflowWrap: 'anywhere',
  cursor: vars.cursor.button,
  transition: transition('background-color'),
  selectors: {
    '&:where(:focus-visible)': { ...focusRing, outlineOffset: 0 },
    '&:where(:disabled)': { vars: { [look.mark]: gray.a8 }, color: gray.a8, cursor: vars.cursor.disabled },
  },
  '@media': {
    [CAN_HOVER]: {
      selectors: {
        '&:where(:hover:enabled)': { vars: { [look.mark]: accent.text }, backgroundColor: look.hover },
      },
    },
  },
});

export const chevron = style({
  flexShrink: 0,
  width: '0.75em',
  height: '0.75em',
  marginInlineStart: 'auto',
  color: look.mark,
  transition: `rotate ${vars.duration.normal} ${vars.easing.standard}`,
  selectors: { ':where([aria-expanded=true]) > &': { rotate: '180deg' } },
  '@media': { [FORCED_COLORS]: { color: 'inherit' } },
});

export const content = style({ padding: `${space[1]} ${look.x} ${padding.y}` });
