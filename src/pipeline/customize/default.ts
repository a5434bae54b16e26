import type { Manifest } from '../css/manifest.ts';
import { isData } from '../data.ts';
import { quote, TokenError } from '../problems.ts';
import type { Breakpoint } from './breakpoints.ts';
import type { Target } from './parts.ts';
import { unknown } from './settings.ts';
import type { CustomVariant } from './variants.ts';

export interface DefaultsContext {
  manifest: Manifest;
  breakpoints: readonly Breakpoint[];
  /** The names that `color` takes. */
  colors: readonly string[];
  variants: readonly CustomVariant[];
}

/** One prop of the config's `defaults`, on one of the parts where it lands. */
export interface Default {
  /** Its path in the config. */
  setting: string;
  component: string;
  prop: string;
  value: unknown;
  target: Target;
}

/** A default's value at each breakpoint. The one that has no condition comes first. */
export function valuesOf(
  { setting, value }: Default,
  breakpoints: readonly Breakpoint[],
): [value: string, ...conditions: string[]][] {
  const byName = isData(value) ? value : { initial: value };
  const names = ['initial', ...breakpoints.map(({ name }) => name)];
  const stranger = Object.keys(byName).find((name) => !names.includes(name));
  if (stranger !== undefined) throw unknown(setting, 'breakpoint', stranger, names);
  return names.flatMap((name, index) => {
    if (!Object.hasOwn(byName, name)) return [];
    const own = byName[name];
    const condition = breakpoints[index - 1]?.condition;
    return [[typeof own === 'string' ? own : quote(own), ...(condition ? [condition] : [])]];
  });
}

export function checkPlain({ setting, prop, value }: Default): void {
  if (isData(value))
    throw new TokenError({ message: `${setting}: ${prop} is not responsive.`, remedy: 'Give one value.' });
}
