import { indigo, indigoDark, slate, slateDark } from '@radix-ui/colors';
import { create, type ThemeVars } from 'storybook/theming';

export type Scheme = 'light' | 'dark';

/** Storybook's own frame, in the colours of Dozen's default Theme. */
export function lookOf(scheme: Scheme): ThemeVars {
  const [gray, accent, page] =
    scheme === 'dark' ? [slateDark, indigoDark, slateDark.slate1] : [slate, indigo, '#ffffff'];
  return create({
    base: scheme,
    brandTitle: 'Dozen',
    brandUrl: './',
    brandTarget: '_self',
    fontBase: "'Inter Variable', system-ui, sans-serif",
    fontCode: "'JetBrains Mono Variable', ui-monospace, monospace",
    colorPrimary: accent.indigo9,
    colorSecondary: scheme === 'dark' ? accent.indigo11 : accent.indigo9,
    appBg: gray.slate2,
    appHoverBg: accent.indigo3,
    appContentBg: page,
    appPreviewBg: page,
    appBorderColor: gray.slate5,
    appBorderRadius: 6,
    textColor: gray.slate12,
    textMutedColor: gray.slate11,
    barBg: page,
    barTextColor: gray.slate11,
    barHoverColor: accent.indigo11,
    barSelectedColor: accent.indigo11,
    inputBg: page,
    inputBorder: gray.slate7,
    inputTextColor: gray.slate12,
    inputBorderRadius: 6,
  });
}
