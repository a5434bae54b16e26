import { insetVars } from './inset-vars.css.ts';

interface InsetArea {
  /** The left and right padding, measured from the outside of the edge. */
  x: string;
  /** The top and bottom padding, where it differs. */
  y?: string;
  /** The outer corner radius. */
  radius?: string;
  /** The width of an edge that is drawn inside the box. */
  edge?: string;
}

/** The `vars` of a container that an Inset can reach the sides of. All are set, so none comes from further out. */
export function insetArea({ x, y = x, radius = '0px', edge = '0px' }: InsetArea): Record<string, string> {
  return { [insetVars.x]: x, [insetVars.y]: y, [insetVars.radius]: radius, [insetVars.edge]: edge };
}
