/** Every piece of text in the panel. */
export interface ThemePanelLabels {
  title: string;
  open: string;
  close: string;
  reset: string;
  accentColor: string;
  grayColor: string;
  appearance: string;
  radius: string;
  scaling: string;
  panelBackground: string;
  highContrast: string;
  dir: string;
  customColor: string;
  customColorPicker: string;
  customColorPlaceholder: string;
  customColorInvalid: string;
  customColorUnavailable: string;
  panelBackgroundAbout: string;
  panelBackgroundHelp: string;
  copyJsx: string;
  copyCss: string;
  copyTokens: string;
  copied: string;
  copyFailed: string;
  /** Names for the choices, by value, as in `{ dark: 'Dunkel', true: 'Hoch' }`. */
  options: Record<string, string>;
}

const english: ThemePanelLabels = {
  title: 'Theme',
  open: 'Open theme panel',
  close: 'Close theme panel',
  reset: 'Reset theme',
  accentColor: 'Accent color',
  grayColor: 'Gray color',
  appearance: 'Appearance',
  radius: 'Radius',
  scaling: 'Scaling',
  panelBackground: 'Panel background',
  highContrast: 'Contrast',
  dir: 'Direction',
  customColor: 'Custom color',
  customColorPicker: 'Pick a color',
  customColorPlaceholder: 'Your own color, such as #ff5a1f',
  customColorInvalid: 'That is not a color. Write it like #ff5a1f or oklch(0.68 0.21 38).',
  customColorUnavailable: 'The color generator did not load. Check the connection, then reload the page.',
  panelBackgroundAbout: 'About panel background',
  panelBackgroundHelp:
    'Translucent cards and tables let the page behind them show through. Solid ones cover it.',
  copyJsx: 'Copy Theme',
  copyCss: 'Copy CSS',
  copyTokens: 'Copy tokens',
  copied: 'Copied',
  copyFailed: 'The clipboard is blocked. Copy the text from here.',
  options: { false: 'Normal', true: 'High', ltr: 'LTR', rtl: 'RTL' },
};

export function withDefaults(labels: Partial<ThemePanelLabels> | undefined): ThemePanelLabels {
  const given = Object.entries(labels ?? {}).filter(([, text]) => text != null);
  return { ...english, ...Object.fromEntries(given), options: { ...english.options, ...labels?.options } };
}

export function optionLabel({ options }: ThemePanelLabels, value: string | boolean): string {
  const key = String(value);
  return (Object.hasOwn(options, key) && options[key]) || key.charAt(0).toUpperCase() + key.slice(1);
}
