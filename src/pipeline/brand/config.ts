import { dirname, isAbsolute, join } from 'node:path';
import { type Fill, FILLS } from '../../color/palette.ts';
import type { Customization } from '../customize/settings.ts';
import { dig, isData, isList } from '../data.ts';
import { list, quote, TokenError } from '../problems.ts';
import { loadDocument } from '../read/files.ts';
import type { ReadOptions } from '../tokens.ts';

export const configName = 'dozen.config.json';
export const configVersion = 1;
export const formatNames = ['vanilla-extract', 'tailwind', 'dtcg'] as const;
export const stylesheetNames = ['styles.css', 'styles.layer.css', 'lean'] as const;
export const fontRoles = ['body', 'heading', 'code'] as const;

/** A CSS colour, or the path of a token or of a group that holds a scale. */
export type ColorSource = string | { light: string; dark?: string };

/** A group's path, one length or token that the steps follow in proportion, or lengths and tokens by step. */
export type LengthsSource = string | number | Record<string, string | number>;

/** What `dozen.config.json` holds, apart from its version. */
export interface ThemeConfig extends ReadOptions, Customization {
  /** Token files and folders. */
  files?: readonly string[];
  /** Where the dark values are. By default a mode or set named dark is used; `false` turns that off. */
  dark?: ReadOptions | false;
  /** Colours by the name that `accentColor` and `color` take. The first is the accent. */
  colors?: Record<string, ColorSource>;
  /** `exact` keeps each colour itself as its solid fill. `adjusted`, the default, moves it for white text. */
  fill?: Fill;
  /** A built-in gray's name, or a colour. */
  gray?: ColorSource;
  /** Lengths, or a value of the Theme's `radius` prop. */
  radius?: LengthsSource;
  space?: LengthsSource;
  /** Token paths, or font names separated by commas. */
  fonts?: Partial<Record<(typeof fontRoles)[number], string>>;
  /** The sheet that `theme.css` amends with `defaults`, `variants` and `breakpoints`. That of `dozen css` is `lean`. */
  stylesheet?: (typeof stylesheetNames)[number];
  /** The folder to write to. */
  out?: string;
  /** What to write besides `theme.css` and `theme.d.ts`. */
  formats?: readonly (typeof formatNames)[number][];
}

const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';
const isNames = (value: unknown): boolean => isList(value) && value.every(isText);
const isLength = (value: unknown): boolean => isText(value) || typeof value === 'number';

function isMap(value: unknown, isValue: (item: unknown) => boolean, keys?: readonly string[]): boolean {
  const fits = ([key, item]: [string, unknown]): boolean =>
    item === undefined || (isValue(item) && (keys?.includes(key) ?? true));
  return isData(value) && Object.entries(value).every(fits);
}

const isColor = (value: unknown): boolean =>
  isText(value) || (isMap(value, isText, ['light', 'dark']) && isText(dig(value, 'light')));
const isLengths = (value: unknown): boolean => isLength(value) || isMap(value, isLength);

export const settings: Record<keyof ThemeConfig, [check: (value: unknown) => boolean, example: string]> = {
  files: [isNames, '["tokens"]'],
  modes: [isNames, '["brand=Casual"]'],
  sets: [isNames, '["core", "light"]'],
  dark: [
    (value) => value === false || isMap(value, isNames, ['modes', 'sets']),
    '{ "modes": ["theme=night"] } or false',
  ],
  colors: [
    (value) => isMap(value, isColor),
    '{ "brand": "#ff5a1f", "info": { "light": "blue.600", "dark": "blue.400" } }',
  ],
  fill: [(value) => FILLS.some((fill) => fill === value), '"exact" or "adjusted"'],
  gray: [isColor, '"slate" or "color.neutral"'],
  radius: [isLengths, '"size.radius" or { "2": "6px" }'],
  space: [isLengths, '"size.space" or { "1": "4px" }'],
  fonts: [
    (value) => isMap(value, isText, fontRoles),
    '{ "body": "Inter", "heading": "font.title", "code": "Menlo" }',
  ],
  defaults: [(value) => isMap(value, isData), '{ "Button": { "size": "3" } }'],
  variants: [
    (value) => isMap(value, isData),
    '{ "Button": { "premium": { "extends": "solid", "background": "#111111" } } }',
  ],
  breakpoints: [(value) => isMap(value, isLength), '{ "md": "900px", "wide": "2000px" }'],
  stylesheet: [
    (value) => stylesheetNames.some((name) => name === value),
    stylesheetNames.map(quote).join(' or '),
  ],
  out: [isText, '"src/theme"'],
  formats: [
    (value) => isList(value) && value.every((name) => formatNames.some((known) => known === name)),
    JSON.stringify(formatNames),
  ],
};

/** Throws unless every setting is known and has the right shape. */
export function checkConfig(config: object, file?: string): asserts config is ThemeConfig {
  for (const [key, value] of Object.entries(config)) {
    if (!Object.hasOwn(settings, key)) {
      throw new TokenError({
        file,
        message: `There is no setting ${quote(key)}.`,
        remedy: `Use ${list(Object.keys(settings), Infinity)}.`,
      });
    }
    const [check, example] = settings[key as keyof ThemeConfig];
    if (value === undefined || check(value)) continue;
    throw new TokenError({
      file,
      message: `${quote(key)} cannot be ${quote(value)}.`,
      remedy: `Write it like ${example}.`,
    });
  }
}

/** Reads a `dozen.config.json`. Its paths come back relative to the working directory. */
export function loadConfig(file: string = configName): ThemeConfig {
  const { data } = loadDocument(file, (problem) => {
    throw new TokenError(problem);
  });
  const { $schema: _schema, version, ...config } = isData(data) ? data : ({} as Record<string, unknown>);
  if (version !== configVersion) {
    throw new TokenError(
      typeof version === 'number' && version > configVersion
        ? {
            file,
            message: `It has version ${version}, and this dozen reads ${configVersion}.`,
            remedy: 'Update dozen-ui.',
          }
        : { file, message: 'It has no valid version.', remedy: `Add "version": ${configVersion}.` },
    );
  }
  const checked: object = config;
  checkConfig(checked, file);
  const locate = (path: string): string => (isAbsolute(path) ? path : join(dirname(file), path));
  return { ...checked, files: checked.files?.map(locate), out: checked.out && locate(checked.out) };
}

export function configText(config: ThemeConfig): string {
  const $schema = './node_modules/dozen-ui/schema/dozen.config.schema.json';
  return `${JSON.stringify({ $schema, version: configVersion, ...config }, null, 2)}\n`;
}
