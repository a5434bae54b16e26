import { style } from '@vanilla-extract/css';
import { vars } from '../../theme/tokens.ts';
import { fieldVars } from '../../field/frame.css.ts';
import { noZoom } from '../../field/no-zoom.ts';

export const root = style({
  display: 'flex',
  alignItems: 'center',
  gap: vars.space[2],
  width: 'fit-content',
  maxWidth: '100%',
  outline: 0,
  // For separators.
  color: vars.gray.text,
  selectors: { '&:where([data-orientation=vertical])': { flexDirection: 'column' } },
});

/** Each input is a field frame of its own. */
export const box = style({
  ...noZoom(fieldVars.fontSize),
  appearance: 'none',
  width: fieldVars.height,
  flexGrow: 1,
  minWidth: 0,
  // Given a `height`, Chromium sets the text a pixel lower than a TextField's.
  height: 'auto',
  lineHeight: `calc(${fieldVars.height} - 2 * ${fieldVars.edge})`,
  margin: 0,
  border: 0,
  fontWeight: vars.fontWeight.medium,
  fontVariantNumeric: 'tabular-nums',
  textAlign: 'center',
  selectors: { '&::placeholder': { color: fieldVars.muted, opacity: 1 } },
});
