import type { StyleRule } from '@vanilla-extract/css';
import type { controlHeight } from '../../styles/control.ts';
import { pillRadius, scaled } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';
import { buttonVars } from './button.css.ts';

type Lengths = Partial<Record<keyof typeof buttonVars, string>>;

const SPINNER = { 1: vars.space[3], 2: vars.space[4], 3: vars.space[4], 4: scaled(20) };

/** One size of Button or IconButton. */
export function buttonSize(size: keyof typeof controlHeight, lengths: Lengths, rule?: StyleRule): StyleRule {
  const all = Object.entries({ spinner: SPINNER[size], ...lengths });
  return {
    ...rule,
    vars: Object.fromEntries(all.map(([name, value]) => [buttonVars[name as keyof Lengths], value])),
    borderRadius: pillRadius(size),
  };
}
