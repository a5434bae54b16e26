import {
  gray,
  grayDark,
  mauve,
  mauveDark,
  olive,
  oliveDark,
  sage,
  sageDark,
  sand,
  sandDark,
  slate,
  slateDark,
} from '@radix-ui/colors';
import type { ResolvedAppearance } from './palette.ts';

const GRAYS = {
  light: [gray, mauve, slate, sage, olive, sand],
  dark: [grayDark, mauveDark, slateDark, sageDark, oliveDark, sandDark],
};

/**
 * The opaque colours that content sits on in the stock themes: the page, and steps 1 and 2 of every
 * gray, which are the panels and subtle backgrounds.
 */
export function stockBackdrops(appearance: ResolvedAppearance): string[] {
  const panels = GRAYS[appearance].flatMap((scale) => Object.values(scale).slice(0, 2));
  return appearance === 'light' ? ['#ffffff', ...panels] : panels;
}
