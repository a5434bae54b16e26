import { ROLES } from '../../color/palette.ts';
import { accentColors, grayColors } from '../../theme/generated/settings.ts';
import { MASKED, type Advice } from '../draft.ts';
import type { Declarations } from '../names/variables.ts';

const SCALES = ['accent', ...new Set([...accentColors, ...grayColors])].join('|');

/** The roles that take over a step's job, each with the step that gives the look of Radix Themes. */
const ROLES_OF: Record<string, [role: string, step: string][]> = {
  8: [
    ['border', '8'],
    ['focus', '8'],
  ],
  9: [
    ['solid', '9'],
    ['solid-hover', '10'],
    ['solid-active', '10'],
  ],
  10: [
    ['solid-hover', '10'],
    ['solid-active', '10'],
  ],
  11: [['text', '11']],
  contrast: [['on-solid', 'contrast']],
};

const STEP = new RegExp(`^--(${SCALES})-(8|9|10|11|contrast)$`);
const ROLE = new RegExp(`^--(${SCALES})-(${ROLES.filter((role) => role !== 'contrast').join('|')})$`);
const BUILT = new RegExp(`^--(${SCALES})-a?${MASKED.source}+$`);

/** A step's name where it is not being read. */
export const SETS_STEP = new RegExp(
  `(?<!\\(\\s*)--(?:(?:${SCALES})-(?:(?:8|9|10|11|contrast)(?![\\w-])|a?[#$@]\\{|a?${MASKED.source})|focus-8(?!\\d))`,
);

export const isStep = (name: string): boolean => STEP.test(name) || name === '--focus-8';
export const isBuiltStep = (name: string): boolean => BUILT.test(name);

/**
 * The declarations that make components follow the steps among `names`. A scale that has a role in
 * `known`, the names declared for the same elements, is taken to be carried over already.
 */
export function rolesFor(names: readonly string[], known: readonly string[] = names): Declarations {
  // `dozen build` hands the accent's roles over in private variables.
  if (known.includes('--_solid')) return [];
  const done = new Set(known.map((name) => ROLE.exec(name)?.[1]));
  const roles = new Map<string, string>();
  for (const name of names) {
    const [, scale, key = ''] = STEP.exec(name) ?? [];
    if (!scale || done.has(scale)) continue;
    for (const [role, step] of ROLES_OF[key] ?? [])
      roles.set(`--${scale}-${role}`, `var(--${scale}-${step})`);
  }
  if (names.includes('--focus-8') && !known.includes('--focus-ring'))
    roles.set('--focus-ring', 'var(--focus-8)');
  return [...roles];
}

export const UNCHECKED_CONTRAST: Advice = {
  message:
    'Role colours now point at your steps, so components keep their colours, but nothing checks their contrast.',
  remedy: 'For WCAG AA, make the palette with dozen build --accent and your step 9, then delete this one.',
};

export const STEPS_OUT_OF_REACH: Advice = {
  message:
    'This sets colour steps in a way that cannot be followed, and solid fills, text and borders use roles instead.',
  remedy:
    'Set the roles beside them, as in --accent-solid: var(--accent-9), or pass createAccent(color) to the Theme.',
};
