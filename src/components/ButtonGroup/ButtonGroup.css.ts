import { globalStyle, style } from '@vanilla-extract/css';
import { buttonBase } from '../../looks/button/button.css.ts';
import '../Button/Button.css.ts';
import '../IconButton/IconButton.css.ts';

const { base, variants } = buttonBase;
const { outline, surface } = variants.variant.classes;

// The gap is the line between filled buttons.
export const group = style({ display: 'inline-flex', gap: 1, verticalAlign: 'top' });

const member = (state: string): string => `:where(${group}) > ${base}:where(${state})`;

globalStyle(member(`${base} ~ *`), { borderStartStartRadius: 0, borderEndStartRadius: 0 });
globalStyle(member(`:has(~ ${base})`), { borderStartEndRadius: 0, borderEndEndRadius: 0 });
// Buttons with an edge share it.
globalStyle(member(`${base} ~ :is(${outline},${surface})`), { marginInlineStart: -2 });
// Ghost buttons would reach over each other.
globalStyle(member(variants.variant.classes.ghost), { margin: 0 });
globalStyle(member(':focus-visible'), { zIndex: 1 });
