export { SYSTEM_UI_FONT } from '../theme/style/font.ts';
export { minifyStyles } from '../theme/style/minify.ts';
export { Style, type StyleProps } from '../theme/style/Style.tsx';
export { ThemePanel, type ThemePanelProps } from '../components/ThemePanel/ThemePanel.tsx';
export type { ThemePanelLabels } from '../components/ThemePanel/labels.ts';
