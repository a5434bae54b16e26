'use client';

import { createContext, type Context, type KeyboardEvent } from 'react';
import type { ColorProps, HighContrastProps } from '../props/scope.ts';
import type { Variant } from '../props/variants.ts';
import type { menu } from './menu.css.ts';
import type { MenuName } from './scope.ts';

export interface LookProps extends ColorProps, HighContrastProps {
  /**
   * The height, padding and text size of the items.
   * @default '2'
   */
  size?: Variant<typeof menu, 'size'>;
  /**
   * How strongly the highlighted item is filled.
   * @default 'solid'
   */
  variant?: Variant<typeof menu, 'variant'>;
}

export interface PortalOptions {
  /** The element to render into, instead of the body. */
  container?: Element | DocumentFragment | null;
  /** Renders even when closed and without the built-in animation, for an animation library to take over. */
  forceMount?: true;
}

/** What a menu hands down to its submenus. */
export interface Parent {
  name: MenuName;
  open: boolean;
  look: LookProps;
  container: PortalOptions['container'];
  onTab: (event: KeyboardEvent) => void;
}

export const ParentContext: Context<Parent | undefined> = /* @__PURE__ */ createContext<Parent | undefined>(
  undefined,
);

/** The options of an explicit Portal, for the content directly inside it. */
export const PortalContext: Context<PortalOptions | undefined> = /* @__PURE__ */ createContext<
  PortalOptions | undefined
>(undefined);
