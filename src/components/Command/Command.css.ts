import { style } from '@vanilla-extract/css';
import { menuVars } from '../../menu/menu.css.ts';
import { controlReset } from '../../styles/mixins.ts';
import { vars } from '../../theme/tokens.ts';
import '../Dialog/modal.css.ts';

const { gray, space } = vars;

export const command = style({
  // No row has a tick to leave room for.
  vars: { [menuVars.gutter]: menuVars.rowPadding, [menuVars.rowHeight]: `calc(${space[6]} + ${space[1]})` },
  maxHeight: '75dvh',
  marginTop: '8vh',
  padding: 0,
});

export const search = style({
  display: 'flex',
  alignItems: 'center',
  gap: space[2],
  paddingInline: `calc(${space[5]} - ${space[1]})`,
  borderBottom: `1px solid ${gray.a5}`,
  color: gray.text,
});

// It has focus for as long as the palette is in use, and its caret shows that.
export const input = style({
  ...controlReset,
  flex: 1,
  minWidth: 0,
  height: space[8],
  outline: 0,
  color: gray[12],
  // An iPhone zooms in on anything smaller.
  fontSize: `max(16px, ${vars.fontSize[3]})`,
  '::placeholder': { color: gray.text },
});
