import { globalStyle } from '@vanilla-extract/css';
import { lightDark, PREFERS_DARK } from '../color/rules.ts';
import { vars } from './tokens.ts';

globalStyle('.dozen', {
  color: vars.gray[12],
  colorScheme: lightDark('light', 'dark'),
  fontFamily: vars.default.fontFamily,
  fontSize: vars.default.fontSize,
  fontStyle: vars.default.fontStyle,
  fontWeight: vars.default.fontWeight,
  lineHeight: vars.default.lineHeight,
  letterSpacing: vars.default.letterSpacing,
  overflowWrap: 'break-word',
  WebkitTextSizeAdjust: '100%',
  WebkitFontSmoothing: 'antialiased',
  MozOsxFontSmoothing: 'grayscale',
});

// Selection colours inherit. A rule for every descendant would add a fifth to each style recalculation.
globalStyle(':where(.dozen)::selection', { backgroundColor: vars.focus.a5 });

globalStyle('[data-has-background=true]', { backgroundColor: vars.color.background });

// A stacking context of its own keeps every portal above the app, whatever z-index the app uses.
globalStyle('[data-is-root-theme=true]', { position: 'relative', zIndex: 0 });
globalStyle('[data-is-root-theme=true]:where([data-has-background=true])', { minHeight: '100dvh' });

// The page's scrollbars and overscroll area take their colour from the root element.
const pageWith = (theme: string): string => `:where(:root:has([data-is-root-theme=true]${theme}))`;
globalStyle(pageWith('.dark'), { colorScheme: 'dark' });
globalStyle(pageWith('[data-appearance=system]'), { '@media': { [PREFERS_DARK]: { colorScheme: 'dark' } } });

globalStyle(':where([dir=ltr])', { vars: { '--_direction': '1' } });
globalStyle(':where([dir=rtl])', { vars: { '--_direction': '-1' } });
