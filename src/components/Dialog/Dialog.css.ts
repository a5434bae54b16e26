import type { StyleRule } from '@vanilla-extract/css';
import { recipe } from '../../props/recipe.ts';
import { insetVars } from '../../styles/inset-vars.css.ts';
import { DIRECTION } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';
import './modal.css.ts';
import { radiusVar } from '../../looks/panel/padded.css.ts';
import { awayVar } from '../../looks/panel/panel.css.ts';

/** A strip of the page stays showing, to be tapped. */
const MOST = `calc(100% - ${vars.space[7]})`;

function edge(away: string, rule: StyleRule): StyleRule {
  // The sheet clips an Inset to its own corners.
  return { vars: { [awayVar]: away, [insetVars.radius]: '0px' }, position: 'fixed', ...rule };
}

const upright = (side: string, sign: string): StyleRule =>
  edge(`translateX(calc(${sign} * 100%))`, {
    insetBlock: 0,
    [side]: 0,
    width: 400,
    maxWidth: MOST,
    borderRadius: 0,
  });

const level = (side: string, away: string, borderRadius: string): StyleRule =>
  edge(`translateY(${away})`, { insetInline: 0, [side]: 0, maxWidth: 'none', maxHeight: MOST, borderRadius });

export const sheet = recipe({
  variants: {
    side: {
      top: level('top', '-100%', `0 0 ${radiusVar} ${radiusVar}`),
      bottom: level('bottom', '100%', `${radiusVar} ${radiusVar} 0 0`),
      left: upright('left', '-1'),
      right: upright('right', '1'),
      start: upright('insetInlineStart', `-1 * ${DIRECTION}`),
      end: upright('insetInlineEnd', DIRECTION),
    },
  },
});
