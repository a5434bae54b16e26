'use client';

import { DirectionProvider, useDirection } from 'radix-ui/direction';
import { use, useMemo, useRef, type ComponentProps, type ReactElement } from 'react';
import type { ThemeTexts } from '../locale/types.ts';
import { useComposedRefs } from '../primitives/internal.ts';
import { element, type AsChildProps } from '../props/element.ts';
import { checkColor } from './check-color.ts';
import { usePaletteCheck } from './check-palette.ts';
import { ThemeContext, ThemeElementContext, type ThemeContextValue } from './context.ts';
import { defaultSettings, nameOf, pairedGray } from './settings.ts';
import type { ThemeSettings } from './types.ts';
import { useSettings } from './use-settings.ts';

export interface ThemeProps
  extends Omit<ComponentProps<'div'>, 'dir' | 'color'>, Partial<ThemeSettings>, AsChildProps {
  /** Paints the page background. On at the root, and wherever `appearance` is set. */
  hasBackground?: boolean;
  /** The Content Security Policy nonce for the style elements that components add. */
  nonce?: string;
  /** A language tag such as `de-DE`, which sets `lang` and the formats of numbers, dates and times. */
  locale?: string;
  /** The texts that components supply: a language from `dozen-ui/locales`, some of your own, or a list of both. */
  texts?: ThemeTexts | readonly ThemeTexts[];
}

/** Sets colour, radius and scale for everything inside. A nested Theme inherits what it leaves unset. */
export function Theme({
  appearance,
  accentColor,
  grayColor,
  panelBackground,
  radius,
  scaling,
  highContrast,
  dir,
  hasBackground,
  nonce,
  locale,
  texts,
  className,
  ...rest
}: ThemeProps): ReactElement {
  const parent = use(ThemeContext);
  const self = useRef<HTMLDivElement>(null);
  const ref = useComposedRefs(rest.ref, self);
  const [own, handlers] = useSettings({
    appearance,
    accentColor,
    grayColor,
    panelBackground,
    radius,
    scaling,
    highContrast,
    dir,
  });
  const ownAppearance = own.appearance === 'inherit' ? undefined : own.appearance;

  const theme = useMemo((): ThemeContextValue => {
    const inherited = parent ?? defaultSettings;
    const settings = { ...inherited, ...own, appearance: ownAppearance ?? inherited.appearance };
    // A nested accent keeps the gray around it, so that one tinted section does not recolour its text.
    const gray = own.grayColor ?? parent?.resolvedGrayColor ?? 'auto';
    const resolvedGrayColor = gray === 'auto' ? pairedGray(settings.accentColor) : gray;
    return {
      ...settings,
      ...handlers,
      resolvedGrayColor,
      nonce: nonce ?? parent?.nonce,
      locale: locale ?? parent?.locale,
      texts: [parent?.texts, texts].flat(),
    };
  }, [parent, own, ownAppearance, handlers, nonce, locale, texts]);

  if (process.env.NODE_ENV !== 'production' && !theme.resolvedGrayColor.endsWith('-gray')) {
    checkColor('grayColor', theme.resolvedGrayColor);
  }

  // oxlint-disable-next-line react/rules-of-hooks -- The condition is fixed when the app is built.
  if (process.env.NODE_ENV !== 'production') usePaletteCheck(self, theme, className);

  const appearanceClass = ownAppearance === 'system' ? undefined : ownAppearance;
  const attributes = {
    // `radix-themes` keeps an app's existing variable overrides working after it moves over.
    className: ['dozen radix-themes', appearanceClass, className].filter(Boolean).join(' '),
    ref,
    dir: own.dir,
    lang: rest.lang ?? locale,
    'data-appearance': ownAppearance,
    'data-accent-color': nameOf(theme.accentColor),
    'data-gray-color': theme.resolvedGrayColor,
    'data-panel-background': theme.panelBackground,
    'data-radius': theme.radius,
    'data-scaling': theme.scaling,
    'data-high-contrast': own.highContrast,
  };

  return (
    <ThemeContext value={theme}>
      <ThemeElementContext value={self}>
        <DirectionProvider dir={useDirection(theme.dir)}>
          {typeof own.accentColor === 'object' && (
            <style
              // The server drops the nonce of a hoisted style, so one that needs it stays in place.
              href={theme.nonce ? undefined : `dozen-${own.accentColor.name}`}
              precedence={theme.nonce ? undefined : 'dozen'}
              nonce={theme.nonce}
              // Browsers hide the nonce attribute.
              suppressHydrationWarning
            >
              {own.accentColor.css}
            </style>
          )}
          {element('div', {
            ...rest,
            ...attributes,
            'data-is-root-theme': !parent,
            'data-has-background': hasBackground ?? (!parent || ownAppearance !== undefined),
          })}
        </DirectionProvider>
      </ThemeElementContext>
    </ThemeContext>
  );
}
