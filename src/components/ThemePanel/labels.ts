import { themePanel, themePanelOptions } from '../../locale/english.ts';
import { useTexts } from '../../locale/use-texts.ts';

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

/** The locale's texts, under the panel's own `labels`. */
export function useLabels(labels: Partial<ThemePanelLabels> | undefined): ThemePanelLabels {
  const given = Object.entries(labels ?? {}).filter(([, text]) => text != null);
  const options = allOf(themePanelOptions, useTexts('themePanelOptions', themePanelOptions));
  return {
    ...allOf(themePanel, useTexts('themePanel', themePanel)),
    ...Object.fromEntries(given),
    options: { ...options, ...labels?.options },
  };
}

function allOf<Key extends string>(
  english: Record<Key, string>,
  t: (key: NoInfer<Key>) => string,
): Record<Key, string> {
  return Object.fromEntries((Object.keys(english) as Key[]).map((key) => [key, t(key)])) as Record<
    Key,
    string
  >;
}

export function optionLabel({ options }: ThemePanelLabels, value: string | boolean): string {
  const key = String(value);
  return (Object.hasOwn(options, key) && options[key]) || key.charAt(0).toUpperCase() + key.slice(1);
}
