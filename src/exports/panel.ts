export { SYSTEM_UI_FONT } from '../theme/style/font.ts';
export { minifyStyles } from '../theme/style/minify.ts';
export { Style, type StyleProps } from '../theme/style/Style.tsx';
