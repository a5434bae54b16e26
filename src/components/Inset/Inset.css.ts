import { createVar, fallbackVar, type StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { gutterVar, insetVars } from '../../styles/inset-vars.css.ts';
import { bleed } from '../../styles/mixins.ts';

/** How much of the container's edge is left showing. */
const kept = createVar();
const reach = { x: createVar(), y: createVar(), radius: createVar() };
const sides = { top: createVar(), right: createVar(), bottom: createVar(), left: createVar() };

const edge = fallbackVar(insetVars.edge, '0px');
const less = (length: string, amount: string): string => `calc(${fallbackVar(length, '0px')} - ${amount})`;

/** The value of `current` for padding on each axis. */
export const currentPadding = { x: less(insetVars.x, edge), y: less(insetVars.y, edge) };

function side(top: 0 | 1, right: 0 | 1, bottom: 0 | 1, left: 0 | 1): StyleRule {
  const corners = [top && left, top && right, bottom && right, bottom && left];
  return {
    vars: {
      [sides.top]: top ? reach.y : '0px',
      [sides.right]: right ? reach.x : '0px',
      [sides.bottom]: bottom ? reach.y : '0px',
      [sides.left]: left ? reach.x : '0px',
    },
    borderRadius: corners.map((isRound) => (isRound ? reach.radius : 0)).join(' '),
  };
}

const outward = bleed(sides.top, sides.right, sides.bottom, sides.left);

export const inset = recipe({
  base: {
    ...outward,
    vars: {
      ...outward.vars,
      [reach.x]: less(insetVars.x, kept),
      [reach.y]: less(insetVars.y, kept),
      [reach.radius]: less(insetVars.radius, kept),
      // Without a container this is invalid, so that a table keeps its own padding.
      [gutterVar]: `calc(${insetVars.x} - ${edge})`,
    },
    boxSizing: 'border-box',
    overflow: 'hidden',
  },
  variants: {
    side: {
      all: side(1, 1, 1, 1),
      x: side(0, 1, 0, 1),
      y: side(1, 0, 1, 0),
      top: side(1, 1, 0, 1),
      bottom: side(0, 1, 1, 1),
      left: side(1, 0, 1, 1),
      right: side(1, 1, 1, 0),
    },
    clip: { 'border-box': { vars: { [kept]: edge } }, 'padding-box': { vars: { [kept]: '0px' } } },
  },
  defaultVariants: { side: 'all', clip: 'border-box' },
  responsive: ['side', 'clip'],
});
