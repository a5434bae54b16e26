import { contrast, lightness, luminance, nudge, ratio, readColor, withLightness } from './math.ts';
import {
  BORDER_TINTS,
  FOCUS_TINTS,
  luminancesOver,
  SHAPE_CONTRAST,
  TEXT_CONTRAST,
  TEXT_TINTS,
  type Tint,
} from './pairs.ts';
import type { Fill, ResolvedAppearance, Scale, Shades } from './palette.ts';

const WHITE = '#ffffff';

/** Browsers round each blended channel to 8 bits, which can cost a few hundredths of a ratio. */
const HEADROOM = 1.012;

/**
 * Below this ratio against white a fill is a bright colour (amber, lime, sky). Darkening it until
 * white is readable would turn it to mud, so it keeps its fill and takes dark text.
 */
const BRIGHT_FILL = 2.6;

/** The OKLCH lightness between a fill's states, and the least that can still be seen. */
const STATE_STEP = 0.035;
const VISIBLE_STEP = 0.015;
const VISIBLE_RATIO = 1.04;

/** The least contrast of a fill with the page. Every stock fill has more, yellow in the light included. */
const FILL_CONTRAST = { light: 1.15, dark: 2.2 };

function against(color: string): (other: number) => boolean {
  const own = luminance(readColor(color));
  return (other) => ratio(own, other) >= TEXT_CONTRAST * HEADROOM;
}

function readable(text: string, fill: string): boolean {
  return against(text)(luminance(readColor(fill)));
}

/** A near-black in the fill's own hue, readable on all of the fills if any dark colour is. */
function ink(fills: readonly string[], hue: string): string {
  const checks = fills.map(against);
  return nudge(withLightness(hue, 0.24), 0, (value) => checks.every((passes) => passes(value)));
}

/** A fill's state, `steps` away from it: darker, unless there is no room left to see that. */
function deepen(fill: string, steps: number): string {
  const from = lightness(fill);
  return withLightness(
    fill,
    from < 0.3 ? Math.max(from, 0.2) + STATE_STEP * steps : from - STATE_STEP * steps,
  );
}

/** OKLCH alone overrates the differences between near-blacks. */
function distinct(a: string, b: string): boolean {
  return Math.abs(lightness(a) - lightness(b)) >= VISIBLE_STEP && contrast(a, b) >= VISIBLE_RATIO;
}

/** Step 9, unless it would vanish into the page, as black does in the dark and white in the light. */
export function visibleFill(
  fill: string,
  appearance: ResolvedAppearance,
  backdrops: readonly string[],
): string {
  const behind = backdrops.map((backdrop) => luminance(readColor(backdrop)));
  return awayFrom(fill, behind, appearance, FILL_CONTRAST[appearance]);
}

/** Moves a colour until it has `minimum` contrast with every luminance behind it. */
function awayFrom(color: string, behind: number[], appearance: ResolvedAppearance, minimum: number): string {
  const light = appearance === 'light';
  const hardest = light ? Math.min(...behind) : Math.max(...behind);
  return nudge(
    color,
    light ? 0 : 1,
    (value) => value < hardest === light && ratio(value, hardest) >= minimum,
  );
}

type SolidRoles = Pick<Shades, 'solid' | 'solid-hover' | 'solid-active' | 'on-solid'>;

function solidRoles(scale: Scale, fill: string): SolidRoles {
  const bright = contrast(WHITE, fill) < BRIGHT_FILL;
  const solid = bright ? fill : nudge(fill, 0, against(WHITE));
  const afterStep10 = lightness(scale[10]) < lightness(solid) ? deepen(scale[10], 1) : deepen(solid, 2);
  const keepsStep10 =
    solid === scale[9] &&
    distinct(solid, scale[10]) &&
    distinct(solid, afterStep10) &&
    distinct(scale[10], afterStep10) &&
    (bright ? contrast(WHITE, scale[10]) < SHAPE_CONTRAST : readable(WHITE, scale[10]));
  const [hover, active] = keepsStep10 ? [scale[10], afterStep10] : [deepen(solid, 1), deepen(solid, 2)];
  const onSolid = bright ? ink([solid, hover, active], solid) : WHITE;
  return { solid, 'solid-hover': hover, 'solid-active': active, 'on-solid': onSolid };
}

/** A fill's hovered and pressed states: deeper, unless only the other way keeps `text` readable. */
export function fillStates(fill: string, text: string): [hover: string, active: string] {
  const deeper: [string, string] = [deepen(fill, 1), deepen(fill, 2)];
  if (deeper.every((state) => contrast(text, state) >= TEXT_CONTRAST)) return deeper;
  const from = lightness(fill);
  const step = lightness(text) < from ? STATE_STEP : -STATE_STEP;
  return [withLightness(fill, from + step), withLightness(fill, from + 2 * step)];
}

/** The roles of a fill that may not move, so that its text and its states give way instead. */
function exactRoles(scale: Scale): SolidRoles {
  const solid = scale[9];
  const usual = solidRoles(scale, solid);
  if (usual.solid === solid) return usual;
  const text = textOn(solid);
  const [hover, active] = fillStates(solid, text);
  return { solid, 'solid-hover': hover, 'solid-active': active, 'on-solid': text };
}

/** The text for a fill that cannot move: white where that passes, otherwise dark. */
export function textOn(fill: string): string {
  return contrast(WHITE, fill) >= TEXT_CONTRAST ? WHITE : ink([fill], fill);
}

/**
 * Adds the role colours to a scale. Each starts from the step meant for the job and keeps its hue;
 * its lightness moves only as far as its required pairs demand.
 */
export function deriveRoles(
  scale: Scale,
  appearance: ResolvedAppearance,
  backdrops: readonly string[],
  fill?: Fill,
): Shades {
  const bottoms = backdrops.map(readColor);

  function standOut(color: string, tints: readonly Tint[], minimum: number): string {
    const behind = tints.flatMap((tint) =>
      luminancesOver(tint === 'page' ? undefined : readColor(scale[tint]), bottoms),
    );
    return awayFrom(color, behind, appearance, minimum * HEADROOM);
  }

  return {
    ...scale,
    ...(fill === 'exact'
      ? exactRoles(scale)
      : solidRoles(scale, visibleFill(scale[9], appearance, backdrops))),
    contrast: textOn(scale[9]),
    text: standOut(scale[11], TEXT_TINTS, TEXT_CONTRAST),
    border: standOut(scale[8], BORDER_TINTS, SHAPE_CONTRAST),
    focus: standOut(scale[9], FOCUS_TINTS, SHAPE_CONTRAST),
  };
}
