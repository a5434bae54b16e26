import * as radix from '@radix-ui/colors';
import {
  ALPHA_STEPS,
  STEPS,
  type AlphaStep,
  type ResolvedAppearance,
  type Step,
} from '../../color/palette.ts';

export type Gamut = 'srgb' | 'p3';

function read<Key extends string>(exportName: string, keys: readonly Key[]): Record<Key, string> {
  const scale = (radix as Record<string, object | undefined>)[exportName];
  if (!scale) {
    throw new Error(
      `tokens/palette.json names "${exportName}", which @radix-ui/colors lacks. Remove or rename that group.`,
    );
  }
  const values = Object.values(scale) as string[];
  return Object.fromEntries(keys.map((key, index) => [key, values[index]])) as Record<Key, string>;
}

/** The twelve solid and twelve alpha steps of one Radix scale. */
export function radixSteps(
  name: string,
  appearance: ResolvedAppearance,
  gamut: Gamut,
): Record<Step | AlphaStep, string> {
  const exportName = name + (appearance === 'dark' ? 'Dark' : '') + (gamut === 'p3' ? 'P3' : '');
  return { ...read(exportName, STEPS), ...read(`${exportName}A`, ALPHA_STEPS) };
}

export function radixOverlay(name: 'black' | 'white'): Record<AlphaStep, string> {
  return read(`${name}A`, ALPHA_STEPS);
}
