import { style } from '@vanilla-extract/css';
import '../../looks/list.css.ts';
import { vars } from '../../theme/tokens.ts';

const { space } = vars;
const VERTICAL = '[data-orientation=vertical]';

export const stepper = style({
  flexWrap: 'wrap',
  selectors: { [`&:where(${VERTICAL})`]: { display: 'grid' } },
});

// The marker is `m`, the line to the next step `l`, and the text `t`.
export const item = style({
  position: 'relative',
  display: 'grid',
  flex: '1 1 5.5rem',
  gap: space[2],
  gridTemplate: '"m l" "t t" 1fr / auto 1fr',
  overflowWrap: 'anywhere',
  selectors: {
    [`:where(${VERTICAL}) > &`]: { gridTemplate: `"m t" "l t" minmax(${space[5]}, 1fr) / auto 1fr` },
    // The last step has no line, and leaves its share of the width to the others.
    [`:where(:not(${VERTICAL})) > &:where(:last-child)`]: { flex: 'none', maxWidth: 'max(5.5rem, 25%)' },
    '&:where(:not(:last-child))::after': {
      content: '""',
      gridArea: 'l',
      alignSelf: 'center',
      border: `1px solid ${vars.gray.a5}`,
    },
    [`:where(${VERTICAL}) > &::after`]: { placeSelf: 'stretch center' },
    '&:where([data-state=complete])::after': { borderColor: vars.accent.solid },
  },
});

export const text = style({
  gridArea: 't',
  display: 'grid',
  placeContent: 'start',
  selectors: { [`:where(${VERTICAL} > *) > &`]: { paddingBlock: 2, paddingInline: space[1] } },
});

/** Makes the whole step the target of its button. */
export const trigger = style({ '::after': { content: '""', position: 'absolute', inset: 0 } });
