export { createAccent, type Accent, type AccentOptions } from './accent.ts';
export type { Shades } from './palette.ts';
