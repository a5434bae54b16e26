import './simulated-dom.ts';

export * from './exports/core.ts';
export * from './exports/panel.ts';
export * from './exports/overlays.ts';
export * from './exports/menus.ts';
export * from './exports/forms.ts';
export * from './exports/choices.ts';
export * from './exports/pickers.ts';
export * from './exports/catalogue.ts';
export type { CustomColors } from './theme/types.ts';
