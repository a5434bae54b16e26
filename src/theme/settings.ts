import { warnUnknown } from '../warn.ts';
import { checkColor } from './check-color.ts';
import {
  grayColors,
  pairedGrays,
  panelBackgroundValues,
  radiusValues,
  scalingValues,
} from './generated/settings.ts';
import type { ThemeSettings } from './types.ts';

export const defaultSettings: ThemeSettings = {
  appearance: 'inherit',
  accentColor: 'indigo',
  grayColor: 'auto',
  panelBackground: 'translucent',
  radius: 'medium',
  scaling: '100%',
  highContrast: false,
  dir: undefined,
};

/** The values of each setting but the accent, whose names an app can add to. */
export const settingValues: {
  [Key in Exclude<keyof ThemeSettings, 'accentColor'>]: readonly NonNullable<ThemeSettings[Key]>[];
} = {
  appearance: ['inherit', 'light', 'dark', 'system'],
  grayColor: ['auto', ...grayColors],
  panelBackground: panelBackgroundValues,
  radius: radiusValues,
  scaling: scalingValues,
  highContrast: [false, true],
  dir: ['ltr', 'rtl'],
};

/** The classes by which an ancestor sets the appearance. */
export const APPEARANCE_CLASSES: readonly string[] = ['dark', 'dark-theme', 'light', 'light-theme'];

/** The attribute value of a setting. It also tells whether two custom accents are the same. */
export function nameOf(value: ThemeSettings[keyof ThemeSettings]): string {
  return typeof value === 'object' ? value?.name : String(value);
}

function isValid(key: keyof ThemeSettings, value: unknown): boolean {
  if (key !== 'accentColor') {
    const valid: readonly unknown[] = settingValues[key];
    if (valid.includes(value)) return true;
    if (process.env.NODE_ENV !== 'production') warnUnknown(key, value, valid.map(String));
    return false;
  }
  if (typeof value === 'object' && value && 'css' in value) return true;
  if (process.env.NODE_ENV !== 'production') checkColor(key, value);
  return typeof value === 'string';
}

/** Drops the settings that are unset or invalid, so that they are inherited. */
export function validSettings(settings: Partial<ThemeSettings>): Partial<ThemeSettings> {
  const entries = Object.entries(settings) as [keyof ThemeSettings, unknown][];
  return Object.fromEntries(entries.filter(([key, value]) => value != null && isValid(key, value)));
}

/** The `auto` gray of an accent. For a name from `dozen build`, its stylesheet defines `NAME-gray`. */
export function pairedGray(accent: ThemeSettings['accentColor']): string {
  if (typeof accent === 'object') return accent.gray;
  return Object.hasOwn(pairedGrays, accent)
    ? pairedGrays[accent as keyof typeof pairedGrays]
    : `${accent}-gray`;
}
