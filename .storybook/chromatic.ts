/** `parameters.chromatic`: a snapshot of every story for each mode, which is a set of globals. */
export const chromatic = {
  modes: { light: { appearance: 'light' }, dark: { appearance: 'dark' } },
  prefersReducedMotion: 'reduce',
} as const;
