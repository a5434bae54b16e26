export { createAccent, type Accent } from './accent.ts';
export type { Shades } from './palette.ts';
