import { createVar, globalStyle } from '@vanilla-extract/css';
import { recipe } from '../props/recipe.ts';
import { insetVars } from '../styles/inset-vars.css.ts';
import { CAN_HOVER, DISABLED, focusRing, lightDark, resetAs, transition } from '../styles/mixins.ts';
import { publicVar } from '../styles/public-variables.ts';
import { vars } from '../theme/tokens.ts';
import { frost } from './frost.ts';

/** Override these on a class that follows `cardSurface`, as a checked card does. */
export const cardVars = {
  /** The colour of the edge at rest. */
  edge: createVar(),
  /** The colour of the edge under the pointer, when the card is a link, a button or a label. */
  hoverEdge: createVar(),
};

const hoverFill = createVar();
const activeFill = createVar();
const hoverShadow = createVar();

const { gray, black } = vars;
const tint = (color: string): string => `linear-gradient(${color}, ${color})`;

const panel = {
  [insetVars.edge]: publicVar('--dz-Card-border-width', '1px'),
  [cardVars.hoverEdge]: gray.a8,
  [hoverFill]: 'none',
  [activeFill]: tint(gray.a2),
};
const fill = {
  backgroundColor: publicVar('--dz-Card-color', vars.color.panel),
  // The blur lies over the card's own background, so a picture there is drawn again on top, sharp.
  ...frost('&::before', { background: 'inherit', backgroundColor: 'transparent' }),
};
const edge = (color: string): string => publicVar('--dz-Card-border-color', color);
const shadow = (value: string): string => publicVar('--dz-Card-shadow', value);
const shade = lightDark(black.a2, black.a6);

/**
 * The look of Card, CheckboxCards and RadioCards. It has no size of its own: set `insetVars.x` and
 * `insetVars.y` for the padding and `insetVars.radius` for the corners. `::after` draws the edge.
 */
export const cardSurface = recipe({
  base: {
    boxSizing: 'border-box',
    position: 'relative',
    isolation: 'isolate',
    overflow: 'hidden',
    padding: `${insetVars.y} ${insetVars.x}`,
    borderRadius: insetVars.radius,
    fontFamily: vars.default.fontFamily,
    fontStyle: 'normal',
    textAlign: 'start',
    transition: transition('box-shadow'),
    // Unlike a border of the card's own, this takes no room and lies over an Inset's picture.
    '::after': {
      content: '""',
      position: 'absolute',
      inset: 0,
      border: `${insetVars.edge} solid ${cardVars.edge}`,
      borderRadius: 'inherit',
      pointerEvents: 'none',
      transition: transition('border-color'),
    },
    selectors: {
      // With no specificity, so that a Flex or a Grid with `asChild` lays the card out.
      ':where(&)': { display: 'block' },
      ...resetAs('a,button,fieldset,figure,blockquote,p,dl,ol,ul'),
      '&:where(button)': { cursor: vars.cursor.button },
      [`&:where(${DISABLED})`]: { cursor: vars.cursor.disabled },
      '&:where(:focus-visible)': focusRing,
    },
  },
  variants: {
    variant: {
      surface: {
        ...fill,
        vars: { ...panel, [cardVars.edge]: edge(gray.a5), [hoverShadow]: shadow('none') },
        // Gives way to a layered utility class, which `none` would beat.
        boxShadow: shadow('revert-layer'),
      },
      classic: {
        ...fill,
        vars: {
          ...panel,
          [cardVars.edge]: edge(lightDark(gray.a4, gray.a6)),
          [cardVars.hoverEdge]: lightDark(gray.a6, gray.a8),
          [hoverShadow]: shadow(`0 1px 2px -1px ${shade}, 0 4px 12px -4px ${shade}`),
        },
        boxShadow: shadow(`0 1px 2px -1px ${shade}, 0 2px 4px -2px ${shade}`),
      },
    },
  },
  defaultVariants: { variant: 'surface' },
});

/** For a variant with no panel, which shows that it is hovered or pressed by a tint alone. */
export const bareCardVars: Record<string, string> = {
  [insetVars.edge]: '0px',
  [hoverFill]: tint(gray.a3),
  [activeFill]: tint(gray.a4),
  [hoverShadow]: 'none',
};

const when = (state: string): string =>
  `${cardSurface.base}:where(:any-link, button, label):where(${state}):where(:not(${DISABLED}, label:has(:disabled)))`;
const raised = {
  vars: { [cardVars.edge]: cardVars.hoverEdge },
  backgroundImage: hoverFill,
  boxShadow: hoverShadow,
};

globalStyle(when('[aria-haspopup][aria-expanded=true]'), raised);
globalStyle(when(':hover:not(:active)'), { '@media': { [CAN_HOVER]: raised } });
globalStyle(when(':active'), { vars: raised.vars, backgroundImage: activeFill });
