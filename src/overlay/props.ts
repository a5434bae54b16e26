import type { HeightProps, WidthProps } from '../props/layout-props.ts';
import type { PropRules } from '../props/rule.ts';
import { height, width } from '../props/utilities/layout-table.ts';
import '../props/utilities/layout.css.ts';
import { utilityRules } from '../props/utility.ts';
import { motion } from '../looks/panel/panel.css.ts';

export interface OpenProps {
  /** Whether it is open, when you control it. */
  open?: boolean;
  /**
   * Whether it starts open.
   * @default false
   */
  defaultOpen?: boolean;
  /** Called when it asks to open or close. */
  onOpenChange?(this: void, open: boolean): void;
}

export interface PortalledProps {
  /**
   * The element to render into.
   * @default document.body
   */
  container?: Element | DocumentFragment | null;
  /** Renders even when closed and without the built-in animation, for an animation library to take over. */
  forceMount?: boolean;
}

export interface CardPlacementProps {
  /**
   * The side of the trigger to open on, if there is room.
   * @default 'bottom'
   */
  side?: 'top' | 'right' | 'bottom' | 'left';
  /**
   * Which edge lines up with the trigger's.
   * @default 'start'
   */
  align?: 'start' | 'center' | 'end';
  /**
   * The gap from the trigger, in pixels.
   * @default 8
   */
  sideOffset?: number;
  /**
   * The least gap from the viewport's edges, in pixels.
   * @default 10
   */
  collisionPadding?: number | Partial<Record<'top' | 'right' | 'bottom' | 'left', number>>;
}

function withinViewport(css: string, name: string): string {
  // Keywords cannot go in min(), and a length needs its unit there.
  if (!/^[\d.]+[a-z%]|\(/.test(css)) return css;
  if (name.endsWith('Height')) return `min(${css}, var(--radix-popper-available-height, ${css}))`;
  if (name === 'minWidth') return `min(${css}, 100vw - 2rem)`;
  return name === 'maxWidth' ? `min(${css}, 100vw)` : css;
}

/** Width and height props that give way on a screen that is too small for them. */
export const extentRules: PropRules<keyof WidthProps | keyof HeightProps> = /* @__PURE__ */ utilityRules(
  { ...width, ...height },
  withinViewport,
);

/** Adds the entry and exit animation, unless the app animates the element itself. */
export function withMotion(className: string, forceMount: boolean | undefined): string {
  return forceMount ? className : `${className} ${motion}`;
}
