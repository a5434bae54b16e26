import type { Fill } from '../../color/palette.ts';
import {
  accentColors,
  grayColors,
  panelBackgroundValues,
  radiusValues,
  scalingValues,
} from '../../theme/generated/settings.ts';
import { dig, isData } from '../data.ts';
import { list, quote, TokenError } from '../problems.ts';
import type { Document } from '../read/source.ts';

/** Props of `<Theme>`, by name. */
export type ThemeProps = { highContrast?: boolean } & Partial<Record<keyof typeof allowed, string>>;

const version = 1;

const allowed = {
  accentColor: accentColors,
  grayColor: ['auto', ...grayColors],
  appearance: ['inherit', 'light', 'dark', 'system'],
  radius: radiusValues,
  scaling: scalingValues,
  panelBackground: panelBackgroundValues,
  dir: ['ltr', 'rtl'],
};

export const isAlias = (value: string): boolean => /^\{.+\}$/.test(value);

/** The fill of the custom accent in a token file that the ThemePanel exported. */
export function savedFill(documents: Iterable<Document>): Fill | undefined {
  const isExact = ({ data }: Document): boolean => dig(data, '$extensions', 'dozen-ui', 'fill') === 'exact';
  return [...documents].some(isExact) ? 'exact' : undefined;
}

/** The Theme settings in a token file that the ThemePanel exported. Its colours may be aliases. */
export function savedProps(documents: Iterable<Document>): ThemeProps {
  const props: ThemeProps = {};
  for (const { file, data } of documents) {
    const saved = dig(data, '$extensions', 'dozen-ui');
    const theme = dig(saved, 'theme');
    if (!isData(theme)) continue;
    if (dig(saved, 'version') !== version) {
      const message = `Its theme has version ${quote(dig(saved, 'version'))}, and this dozen reads ${version}.`;
      throw new TokenError({ file, message, remedy: 'Update dozen-ui, or export the theme again.' });
    }
    for (const [name, values] of Object.entries<readonly string[]>(allowed)) {
      const value = theme[name];
      if (value === undefined) continue;
      if (
        typeof value !== 'string' ||
        !(values.includes(value) || (name.endsWith('Color') && isAlias(value)))
      ) {
        throw new TokenError({
          file,
          message: `Its ${name} cannot be ${quote(value)}.`,
          remedy: `Use one of ${list(values, 30)}.`,
        });
      }
      props[name as keyof typeof allowed] = value;
    }
    if (theme.highContrast === true) props.highContrast = true;
  }
  return props;
}
