import {
  checkConfig,
  type ColorSource,
  type LengthsSource,
  type ThemeConfig,
} from '../pipeline/brand/config.ts';
import { quote, TokenError } from '../pipeline/problems.ts';
import { commaList, type parseArguments, readFlags, readFlagsHelp, UsageError } from './arguments.ts';

const one = { type: 'string' } as const;
const many = { type: 'string', multiple: true } as const;

/** The flags that stand for settings of dozen.config.json. */
export const themeFlags = {
  ...readFlags,
  accent: one,
  name: one,
  color: many,
  fill: one,
  gray: one,
  dark: many,
  'dark-mode': many,
  'dark-sets': many,
  radius: many,
  space: many,
  font: many,
  out: one,
  format: many,
  config: one,
} as const;

export const themeFlagsHelp = `  --accent <color>     The accent: a CSS colour, or the path of a token or a scale
  --name <name>        The accent's name (default: brand)
  --color <name=color> Another named colour; repeatable
  --fill <fill>        exact keeps each colour as its button's fill; adjusted (default) moves it for white text
  --gray <color>       The gray: a built-in one's name, a CSS colour or a path
  --dark <name=color>  The dark value of a colour or of gray; without a name, of the accent
  --radius <value>     A group of radii, one length, step=length, or none|small|medium|large|full
  --space <value>      A group of spacings, the length of step 1, or step=length
  --font <role=font>   The body, heading or code font; without a role, the body font
${readFlagsHelp}
  --dark-mode <n=v>    The mode with the dark values (default: one named dark); repeatable
  --dark-sets <a,b>    The sets with the dark values
  --out <folder>       Where the theme goes (default: dozen)
  --format <a,b>       Also write: vanilla-extract, tailwind, dtcg
  --config <file>      The config file (default: dozen.config.json)`;

type Flags = ReturnType<typeof parseArguments<typeof themeFlags>>['values'];

function pairs(flag: string, values: string[] = [], unnamed?: string): [string, string][] {
  return values.map((value) => {
    const split = value.indexOf('=');
    if (split > 0) return [value.slice(0, split), value.slice(split + 1)];
    if (unnamed !== undefined) return [unnamed, value];
    throw new UsageError(`--${flag} ${quote(value)} needs a name and = in front of it.`);
  });
}

function lengths(
  flag: string,
  values: string[] | undefined,
  base: LengthsSource | undefined,
): LengthsSource | undefined {
  if (!values) return base;
  if (values.length === 1 && !values[0]?.includes('=')) return values[0];
  return { ...(typeof base === 'object' ? base : {}), ...Object.fromEntries(pairs(flag, values)) };
}

function colorsFrom(flags: Flags, base: ThemeConfig): Pick<ThemeConfig, 'colors' | 'gray'> {
  const [first, ...rest] = Object.entries(base.colors ?? {});
  const accent = flags.accent ?? first?.[1];
  if (flags.name !== undefined && accent === undefined)
    throw new UsageError('--name names the accent, so give --accent too.');
  if (rest.some(([name]) => name === flags.name))
    throw new UsageError(`--name ${quote(flags.name)} is taken by another colour of the config.`);
  const colors = new Map<string, ColorSource>(
    accent === undefined ? [] : [[flags.name ?? first?.[0] ?? 'brand', accent], ...rest],
  );
  const given = new Set(flags.accent === undefined ? [] : [...colors.keys()].slice(0, 1));
  for (const [name, color] of pairs('color', flags.color)) {
    if (given.has(name)) throw new UsageError(`The colour ${quote(name)} is given twice.`);
    given.add(name);
    colors.set(name, color);
  }

  let gray = flags.gray ?? base.gray;
  for (const [name, dark] of pairs('dark', flags.dark, [...colors.keys()][0] ?? 'brand')) {
    const source = name === 'gray' ? gray : colors.get(name);
    if (source === undefined) throw new UsageError(`--dark needs a light value for ${quote(name)} too.`);
    const both = { light: typeof source === 'string' ? source : source.light, dark };
    if (name === 'gray') gray = both;
    else colors.set(name, both);
  }
  return { colors: colors.size > 0 ? Object.fromEntries(colors) : undefined, gray };
}

/** A config with the flags laid over it. */
export function withFlags(base: ThemeConfig, flags: Flags, files: string[]): ThemeConfig {
  const dark = { modes: flags['dark-mode'], sets: commaList(flags['dark-sets']) };
  const config: object = {
    ...base,
    files: files.length > 0 ? files : base.files,
    modes: flags.mode ? [...(base.modes ?? []), ...flags.mode] : base.modes,
    sets: commaList(flags.sets) ?? base.sets,
    dark: dark.modes || dark.sets ? dark : base.dark,
    ...colorsFrom(flags, base),
    fill: flags.fill ?? base.fill,
    radius: lengths('radius', flags.radius, base.radius),
    space: lengths('space', flags.space, base.space),
    fonts: flags.font
      ? { ...base.fonts, ...Object.fromEntries(pairs('font', flags.font, 'body')) }
      : base.fonts,
    out: flags.out ?? base.out,
    formats: commaList(flags.format) ?? base.formats,
  };
  try {
    checkConfig(config);
    return config;
  } catch (error) {
    throw error instanceof TokenError ? new UsageError(error.message) : error;
  }
}
