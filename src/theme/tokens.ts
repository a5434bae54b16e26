export { vars } from './generated/contract.css.ts';
export { breakpoints } from './generated/settings.ts';
