import { accentColors } from '../../theme/generated/settings.ts';
import { defaultSettings } from '../../theme/settings.ts';
import type { ThemeSettings } from '../../theme/types.ts';

/** The version of the settings in a token file, which `dozen build` checks. */
const TOKENS_VERSION = 1;

function changed(
  settings: Partial<ThemeSettings>,
): [string, NonNullable<ThemeSettings[keyof ThemeSettings]>][] {
  return (Object.keys(defaultSettings) as (keyof ThemeSettings)[]).flatMap((key) => {
    const value = settings[key];
    return value === undefined || value === defaultSettings[key] ? [] : [[key, value]];
  });
}

/** An opening Theme tag with the props that differ from the defaults. */
export function toJsx(settings: Partial<ThemeSettings>): string {
  const props = changed(settings).map(([name, value]) => {
    if (typeof value === 'object')
      return ` ${name}={createAccent('${value.color}'${value.fill ? ", { fill: 'exact' }" : ''})}`;
    return value === true ? ` ${name}` : ` ${name}="${value}"`;
  });
  return `<Theme${props.join('')}>`;
}

function colorToken(hex: string): object {
  const channel = (at: number): number => Number((parseInt(hex.slice(at, at + 2), 16) / 255).toFixed(4));
  return { $type: 'color', $value: { colorSpace: 'srgb', components: [1, 3, 5].map(channel), hex } };
}

/** A DTCG file for `dozen build`. `hex` is the accent's step 9. A stock accent keeps its name, and so its own scale. */
export function toTokens(settings: ThemeSettings, hex: string): string {
  const accentColor = accentColors.find((name) => name === settings.accentColor) ?? '{color.accent}';
  const theme = { ...Object.fromEntries(changed(settings)), accentColor };
  const fill = typeof settings.accentColor === 'object' ? settings.accentColor.fill : undefined;
  const file = {
    color: { accent: colorToken(hex) },
    $extensions: { 'dozen-ui': { version: TOKENS_VERSION, theme, fill } },
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}
