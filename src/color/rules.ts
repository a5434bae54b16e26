import { SHADE_KEYS, STEPS, type Palette, type Shades } from './palette.ts';

/** Custom properties under a selector. Our themes, `createAccent` and the CLI all emit these. */
export interface VariableRule {
  selector: string;
  media?: string;
  vars: Record<string, string>;
}

export const LIGHT_SCOPE = ':root,.light,.light-theme,[data-appearance=system]';
export const DARK_SCOPE = '.dark,.dark-theme';
export const SYSTEM_SCOPE = '[data-appearance=system]';
export const PREFERS_DARK = '(prefers-color-scheme:dark)';

/** The roles that `highContrast` replaces. An accent scope hands them over as `--_solid` and so on. */
export const SWITCHED_ROLES = ['solid', 'solid-hover', 'solid-active', 'on-solid', 'text', 'border'] as const;

/**
 * A value that follows the nearest appearance. `light-dark()` cannot serve: minifiers rewrite it to
 * resolve at the root. Each appearance scope empties one of these two variables and unsets the other.
 */
export function lightDark(light: string, dark: string): string {
  return light === dark ? light : `var(--_light,${light}) var(--_dark,${dark})`;
}

/** Declares light and dark values by selector, so that the nearest appearance wins at any depth. */
export function appearanceRules(light: VariableRule['vars'], dark: VariableRule['vars']): VariableRule[] {
  return [
    { selector: LIGHT_SCOPE, vars: light },
    { selector: DARK_SCOPE, vars: dark },
    { selector: SYSTEM_SCOPE, media: PREFERS_DARK, vars: dark },
  ];
}

/** A role that equals a step refers to it, so that it follows an app's override of that step. */
export function shadeVariables(name: string, shades: Shades): VariableRule['vars'] {
  const solidSteps = STEPS.slice(7);
  return Object.fromEntries(
    SHADE_KEYS.map((key) => {
      const step = /^a?\d/.test(key) ? undefined : solidSteps.find((each) => shades[each] === shades[key]);
      return [`--${name}-${key}`, step ? `var(--${name}-${step})` : shades[key]];
    }),
  );
}

/** Declares `--NAME-1` and the rest. `name` must be a CSS identifier. */
export function paletteRules(name: string, palette: Palette): VariableRule[] {
  return appearanceRules(shadeVariables(name, palette.light), shadeVariables(name, palette.dark));
}

/** Points `--accent-*` at a colour wherever a Theme or a component asks for it. */
export function accentRule(name: string): VariableRule {
  const switched: readonly string[] = SWITCHED_ROLES;
  const target = (key: string): string => (switched.includes(key) ? `--_${key}` : `--accent-${key}`);
  return {
    selector: `[data-accent-color="${name}"]`,
    vars: Object.fromEntries(SHADE_KEYS.map((key) => [target(key), `var(--${name}-${key})`])),
  };
}

/** Points `--gray-*` at the colour `name` under a Theme whose gray is `setting`. */
export function grayRule(name: string, setting: string = name): VariableRule {
  return {
    selector: `[data-gray-color="${setting}"]`,
    vars: Object.fromEntries(SHADE_KEYS.map((key) => [`--gray-${key}`, `var(--${name}-${key})`])),
  };
}

export function rulesToCss(rules: readonly VariableRule[]): string {
  return rules
    .map(({ selector, media, vars }) => {
      const block = `${selector}{${Object.entries(vars)
        .map(([name, value]) => `${name}:${value}`)
        .join(';')}}`;
      return media ? `@media ${media}{${block}}` : block;
    })
    .join('\n');
}
