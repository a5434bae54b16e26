import type { StyleRule } from '@vanilla-extract/css';
import { REDUCED_MOTION } from '../../styles/mixins.ts';
import { pulse, spin } from './spinner.css.ts';

/** A turning ring, centred on the pseudo-element's parent. Spinner and loading buttons both draw it. */
export function spinnerRing(size: string): StyleRule {
  return {
    content: '""',
    position: 'absolute',
    inset: 0,
    margin: 'auto',
    boxSizing: 'border-box',
    width: size,
    height: size,
    border: `calc(${size} / 8) solid color-mix(in srgb, currentColor 25%, transparent)`,
    borderTopColor: 'currentColor',
    borderRadius: '50%',
    // Forced colours would paint all four sides alike, and hide the turning.
    forcedColorAdjust: 'none',
    animation: `${spin} 750ms linear infinite`,
    '@media': { [REDUCED_MOTION]: { animation: `${pulse} 2s ease-in-out infinite` } },
  };
}
