import { globalStyle, style } from '@vanilla-extract/css';
import { scaled } from '../../styles/mixins.ts';
import { lineHeightVar } from '../../styles/type-vars.css.ts';
import { vars } from '../../theme/tokens.ts';

const stack = { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', alignContent: 'start' };

// No specificity, so that a Flex or Grid given through `asChild` lays it out instead.
export const root = style({ selectors: { ':where(&:not([hidden]))': { ...stack, gap: vars.space[4] } } });

export const field = style({
  selectors: { ':where(&:not([hidden]))': { ...stack, gap: `${scaled(6)} ${vars.space[2]}` } },
});

// It ends with its text, so that a click far beside it does nothing.
export const label = style({ justifySelf: 'start' });

export const description = style({ color: vars.gray.text });

export const message = style({
  display: 'block',
  color: vars.red.text,
  overflowWrap: 'anywhere',
  selectors: { '&:where([role=status])': { color: vars.gray.text } },
});

export const line = style({ display: 'block' });

export const submit = style({ justifySelf: 'start' });

// A checkbox, radio or switch goes before its label. A switch written after its label ends the row.
const TOGGLE = ':is([role=checkbox],[role=switch],[type=checkbox],[type=radio]):not([aria-hidden])';
const LEADING = `:where(.${field}):where(:has(> ${TOGGLE}))`;
const TRAILING = `:where(.${field}):where(:has(> .${label} ~ [role=switch]))`;

globalStyle(LEADING, {
  vars: { [lineHeightVar]: vars.lineHeight[2] },
  gridTemplateColumns: 'auto minmax(0, 1fr)',
  rowGap: scaled(2),
});
globalStyle(`${LEADING} > *`, { gridColumn: 2 });
globalStyle(`${LEADING} > :where(${TOGGLE})`, { gridArea: '1 / 1' });
globalStyle(TRAILING, { gridTemplateColumns: 'minmax(0, 1fr) auto' });
globalStyle(`${TRAILING} > *`, { gridColumn: 1 });
globalStyle(`${TRAILING} > :where([role=switch])`, { gridArea: '1 / 2' });
