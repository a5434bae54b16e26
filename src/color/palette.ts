export const STEPS = ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10', '11', '12'] as const;
export type Step = (typeof STEPS)[number];
export type AlphaStep = `a${Step}`;
export const ALPHA_STEPS: readonly AlphaStep[] = /* @__PURE__ */ STEPS.map((step) => `a${step}` as const);

/** Colours derived from the steps so that every required contrast pair passes. */
export const ROLES = [
  'contrast',
  'solid',
  'solid-hover',
  'solid-active',
  'on-solid',
  'text',
  'border',
  'focus',
] as const;
export type Role = (typeof ROLES)[number];

/** The main role that stands in for a step. Overriding the step in CSS does not move it. */
export const ROLE_OF_STEP = { 8: 'border', 9: 'solid', 11: 'text' } as const;

/** Whether a solid fill moves until white text is readable on it, or is the colour itself. */
export const FILLS = ['adjusted', 'exact'] as const;
export type Fill = (typeof FILLS)[number];

export const APPEARANCES = ['light', 'dark'] as const;
export type ResolvedAppearance = (typeof APPEARANCES)[number];

/** One colour in one appearance, as CSS colours, before its roles are derived. */
export type Scale = Record<Step | AlphaStep | 'surface' | 'indicator' | 'track', string>;

/** A scale with its roles. Each key is the suffix of a CSS variable, as in `--red-solid`. */
export type Shades = Scale & Record<Role, string>;

export type Palette = Record<ResolvedAppearance, Shades>;

export const SHADE_KEYS: readonly (keyof Shades)[] = [
  ...STEPS,
  ...ALPHA_STEPS,
  'surface',
  'indicator',
  'track',
  ...ROLES,
];

/** How much of step 12 is left, mixed with step 1, in a hovered or pressed high-contrast fill. */
export const HIGH_CONTRAST_MIX = { hover: 0.88, active: 0.78 } as const;
