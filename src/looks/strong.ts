import { vars } from '../theme/tokens.ts';

/** The `vars` of a rule that uses `orStrong`. `--_contrast` is valid only under `highContrast`, and so is this. */
export const strongVars: Record<string, string> = { '--_strong': `var(--_contrast) ${vars.accent.text}` };

/** A colour that gives way to the accent's strongest under `highContrast`. */
export const orStrong = (color: string): string => `var(--_strong, ${color})`;

/** A line that shows a state. It is the most vivid shade of the accent that has 3:1 on the page. */
export const indicator: string = orStrong(vars.accent.focus);

/** The same on a gray track, which takes a little more contrast. */
export const indicatorOnTrack: string = `color-mix(in srgb, ${indicator} 88%, ${vars.gray[12]})`;

/** The fill of a soft track. It is mixed with white, because a translucent yellow is olive in the dark. */
export const pastel: string = `color-mix(in srgb, ${vars.accent.solid} 68%, white)`;
