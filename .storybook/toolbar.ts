import type { Preview } from '@storybook/react-vite';
import { accentColors } from '../src/theme/generated/settings.ts';
import { defaultSettings, settingValues } from '../src/theme/settings.ts';
import type { ThemeSettings } from '../src/theme/types.ts';

const SWITCHES = {
  appearance: ['Appearance', 'mirror'],
  accentColor: ['Accent', 'paintbrush'],
  grayColor: ['Gray', 'circle'],
  radius: ['Radius', 'button'],
  scaling: ['Scaling', 'grow'],
  panelBackground: ['Panel background', 'stacked'],
  highContrast: ['High contrast', 'contrast'],
  dir: ['Direction', 'transfer'],
} as const satisfies Record<keyof ThemeSettings, readonly [title: string, icon: string]>;

const names = Object.keys(SWITCHES) as (keyof ThemeSettings)[];
const values = { ...settingValues, accentColor: accentColors };

/** Storybook drops a global with a percent sign from the address, so `scaling:110` stands for 110%. */
const toGlobal = (value: string | number | boolean): string => String(value).replace('%', '');

const titleOf = (value: string | boolean): string =>
  typeof value === 'string' ? value : `${value ? 'high' : 'normal'} contrast`;

export const globalTypes: Preview['globalTypes'] = Object.fromEntries(
  names.map((name) => {
    const [title, icon] = SWITCHES[name];
    const items = values[name].map((value) => ({ value: toGlobal(value), title: titleOf(value) }));
    return [name, { description: title, toolbar: { title, icon, items, dynamicTitle: true } }];
  }),
);

export const initialGlobals: Preview['initialGlobals'] = Object.fromEntries(
  Object.entries({ ...defaultSettings, appearance: 'light', dir: 'ltr' }).map(([name, value]) => [
    name,
    toGlobal(value as string),
  ]),
);

/** The Theme props that the toolbar, the address or a story's `globals` ask for. */
export function themeProps(
  globals: Record<string, string | number | boolean | undefined>,
): Partial<ThemeSettings> {
  return Object.fromEntries(
    names.map((name) => [
      name,
      values[name].find((value) => toGlobal(value) === toGlobal(globals[name] ?? '')),
    ]),
  );
}
