import { leaveRoomForAlpha } from './alpha.ts';
import { fromLch, toLch, type Lch } from './math.ts';
import type { ResolvedAppearance } from './palette.ts';
import { REFERENCES, type Reference, type StockGray } from './references.ts';

const NEIGHBOURS = 4;
const RADIANS = Math.PI / 180;

/** A colour with less chroma than this reads as a gray. */
const GRAY_CHROMA = 0.02;

/** Light step 11 follows a dark brand colour down to this lightness, which leaves room for step 12. */
const DEEPEST_TEXT = 0.42;

/** Hue counts most, as a navy should learn from the blues however much darker it is. */
function distance(a: Lch, b: Lch): number {
  const arc = 2 * Math.sqrt(a.c * b.c) * Math.sin(((a.h - b.h) * RADIANS) / 2);
  return Math.hypot(0.25 * (a.l - b.l), 0.7 * (a.c - b.c), 1.5 * arc);
}

interface Neighbour {
  reference: Reference;
  /** Its step 9. */
  solid: Lch;
  weight: number;
}

/** The nearest scales. A weight fades to nothing as its scale drops out, so near colours get near scales. */
function neighboursOf(seed: Lch, appearance: ResolvedAppearance, from: readonly Reference[]): Neighbour[] {
  const ranked = from
    .map((reference) => {
      const solid = toLch(reference[appearance][8] ?? '');
      return { reference, solid, away: distance(seed, solid) + 1e-6 };
    })
    .sort((a, b) => a.away - b.away);
  const reach = (ranked[NEIGHBOURS]?.away ?? Infinity) * 1.001;
  const nearest = ranked.slice(0, NEIGHBOURS).map((each) => ({ ...each, weight: 1 / each.away - 1 / reach }));
  const total = nearest.reduce((sum, { weight }) => sum + weight, 0);
  return nearest.map((each) => ({ ...each, weight: each.weight / total }));
}

/** How much of a scale's chroma its tints keep. A neon's tints stay calm, and a pastel's stay tinted. */
function tintStrength(seed: Lch, solid: Lch): number {
  const share = seed.c / Math.max(solid.c, 1e-3);
  return solid.c < GRAY_CHROMA ? Math.min(share, 3) : Math.min(share ** 0.6, 1.15);
}

/** One step of the neighbours, each turned to the seed's hue and chroma, averaged in OKLab. */
function blend(
  seed: Lch,
  neighbours: readonly Neighbour[],
  appearance: ResolvedAppearance,
  index: number,
): Lch {
  let [l, a, b] = [0, 0, 0];
  for (const { reference, solid, weight } of neighbours) {
    const step = toLch(reference[appearance][index] ?? '');
    const chroma = step.c * (index === 9 ? seed.c / Math.max(solid.c, 1e-3) : tintStrength(seed, solid));
    const hue = (step.h + seed.h - solid.h) * RADIANS;
    l += weight * (index === 9 ? step.l - solid.l + seed.l : step.l);
    a += weight * chroma * Math.cos(hue);
    b += weight * chroma * Math.sin(hue);
  }
  return { l, c: Math.hypot(a, b), h: Math.atan2(b, a) / RADIANS };
}

/** Step 10 turns back where there is no room beyond step 9 to see it. */
function hoverStep(seed: Lch, blended: Lch): Lch {
  if (seed.l < 0.3) return { ...seed, l: Math.max(seed.l, 0.2) + 0.045 };
  return blended.l > 0.98 ? { ...seed, l: seed.l - 0.035 } : blended;
}

/** Twelve steps around `color`, which is step 9, after the Radix scales nearest to it. */
export function generateSteps(
  color: string,
  appearance: ResolvedAppearance,
  references: readonly Reference[] = REFERENCES,
): string[] {
  const seed = toLch(color);
  const neighbours = neighboursOf(seed, appearance, references);
  return Array.from({ length: 12 }, (_, index) => {
    if (index === 8) return color;
    const step = blend(seed, neighbours, appearance, index);
    if (index === 9) return fromLch(hoverStep(seed, step));
    if (index === 10 && appearance === 'light')
      step.l = Math.min(step.l, Math.max(seed.l - 0.03, DEEPEST_TEXT));
    return appearance === 'dark' && index < 8 ? leaveRoomForAlpha(fromLch(step)) : fromLch(step);
  });
}

/** The stock gray that suits a colour: the one paired with the Radix scale nearest to it. */
export function matchingGray(color: string): StockGray {
  const seed = toLch(color);
  if (seed.c < 0.005) return 'gray';
  return neighboursOf(seed, 'light', REFERENCES)[0]?.reference.gray ?? 'gray';
}
