import { ALPHA_STEPS, HIGH_CONTRAST_MIX, STEPS, type Palette } from '../../color/palette.ts';
import {
  accentRule,
  appearanceRules,
  DARK_SCOPE,
  grayRule,
  LIGHT_SCOPE,
  lightDark,
  shadeVariables,
  SWITCHED_ROLES,
  type VariableRule,
} from '../../color/rules.ts';
import type { SystemToken } from './style-dictionary.ts';

type Vars = VariableRule['vars'];

const DEFAULT_ACCENT = 'indigo';
const SCOPED_GROUPS = new Set(['light', 'dark', 'setting', 'palette', 'gray', 'breakpoint']);

const varsOf = (tokens: readonly SystemToken[]): Vars =>
  Object.fromEntries(tokens.map(({ variable, css }) => [variable, css]));

function merged(light: Vars, dark: Vars): Vars {
  return Object.fromEntries(
    Object.entries(light).map(([name, value]) => [name, lightDark(value, dark[name] ?? value)]),
  );
}

/** Each value of each Theme setting, such as `radius` then `large`, with its tokens. */
export function settingsOf(tokens: readonly SystemToken[]): Map<string, Map<string, SystemToken[]>> {
  const settings = new Map<string, Map<string, SystemToken[]>>();
  for (const token of tokens) {
    const [group, setting = '', value = ''] = token.path;
    if (group !== 'setting') continue;
    const values = settings.get(setting) ?? new Map<string, SystemToken[]>();
    settings.set(setting, values.set(value, [...(values.get(value) ?? []), token]));
  }
  return settings;
}

/**
 * `--_contrast` is empty under `highContrast` and unset elsewhere, which makes each `--_high-*`
 * valid or not. So the nearest `highContrast` and the nearest accent combine at any depth.
 */
function highContrastRules(): VariableRule[] {
  const mix = (share: number): string =>
    `color-mix(in srgb,var(--accent-12) ${share * 100}%,var(--accent-1))`;
  const high = {
    solid: 'var(--accent-12)',
    'solid-hover': mix(HIGH_CONTRAST_MIX.hover),
    'solid-active': mix(HIGH_CONTRAST_MIX.active),
    'on-solid': 'var(--accent-1)',
    text: 'var(--accent-12)',
    border: 'var(--_text)',
  };
  const vars = SWITCHED_ROLES.flatMap((role) => [
    [`--_high-${role}`, `var(--_contrast) ${high[role]}`],
    [`--accent-${role}`, `var(--_high-${role},var(--_${role}))`],
  ]);
  return [
    { selector: '[data-high-contrast=true]', vars: { '--_contrast': ' ' } },
    { selector: '[data-high-contrast=false]', vars: { '--_contrast': 'initial' } },
    {
      selector: ':where([data-accent-color]),:where([data-high-contrast])',
      vars: Object.fromEntries(vars) as Vars,
    },
  ];
}

/** The focus colours follow the accent, except a component's gray, which would hide the ring. */
function focusRule(): VariableRule {
  const steps = [...STEPS, ...ALPHA_STEPS].map((step) => [`--focus-${step}`, `var(--accent-${step})`]);
  return {
    selector: ':where(.dozen),:where([data-accent-color]):where(:not([data-accent-color=gray]))',
    vars: { ...(Object.fromEntries(steps) as Vars), '--focus-ring': 'var(--accent-focus)' },
  };
}

/** Everything but the palettes. A derived variable is declared again wherever its inputs can change. */
export function baseRules(tokens: readonly SystemToken[]): VariableRule[] {
  const group = (name: string): SystemToken[] => tokens.filter(({ path }) => path[0] === name);
  const plain = tokens.filter(({ path }) => !SCOPED_GROUPS.has(path[0] ?? '') && path[0] !== 'radius');
  const isDerived = ({ css }: SystemToken): boolean => css.includes('var(');
  const settingRules = [...settingsOf(tokens)].flatMap(([setting, values]) =>
    [...values].map(([value, own]) => ({
      selector: `:where([data-${setting}="${value}"])`,
      vars: varsOf(own),
    })),
  );
  return [
    { selector: ':where(:root)', vars: varsOf(plain.filter((token) => !isDerived(token))) },
    {
      selector: ':where(:root)',
      media: '(prefers-reduced-motion:reduce)',
      vars: Object.fromEntries(group('duration').map(({ variable }) => [variable, '0s'])),
    },
    ...appearanceRules({ '--_light': 'initial', '--_dark': ' ' }, { '--_light': ' ', '--_dark': 'initial' }),
    {
      selector: ':where(.dozen)',
      vars: { ...varsOf(plain.filter(isDerived)), ...merged(varsOf(group('light')), varsOf(group('dark'))) },
    },
    { selector: ':where([data-radius])', vars: varsOf(group('radius')) },
    ...settingRules,
    ...highContrastRules(),
    focusRule(),
  ];
}

/** One rule holds both appearances, where a rule for each would repeat every name three times. */
export function scaleRules(name: string, palette: Palette): VariableRule[] {
  const vars = merged(shadeVariables(name, palette.light), shadeVariables(name, palette.dark));
  const scopes = `${LIGHT_SCOPE},${DARK_SCOPE}`;
  // `--gray-*` is both a scale and the alias of the Theme's gray, which has to win. Declaring the scale
  // again under `grayColor="gray"` lets that Theme sit inside one with a tinted gray.
  const weakly = scopes.replace(/[^,]+/g, ':where($&)');
  return [{ selector: name === 'gray' ? `${weakly},[data-gray-color=gray]` : scopes, vars }];
}

/** Makes a colour the accent or the gray, wherever a Theme or a component asks for it. */
export function aliasRules(name: string, isAccent: boolean): VariableRule[] {
  const alias = isAccent ? accentRule(name) : grayRule(name);
  // A root Theme with an unknown accent falls back to the default one.
  if (name === DEFAULT_ACCENT) alias.selector = `:where([data-is-root-theme=true]),${alias.selector}`;
  return [alias];
}
