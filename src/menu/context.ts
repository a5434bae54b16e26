'use client';

import { createContext, use, type Context } from 'react';
import { scoped } from '../primitives/scope.ts';
import type { ColorProps, HighContrastProps } from '../props/scope.ts';
import type { Variant } from '../props/variants.ts';
import { warn } from '../warn.ts';
import type { menu } from './menu.css.ts';
import type { MenuState } from './state.ts';

export type MenuName = 'DropdownMenu' | 'ContextMenu' | 'Menubar';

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
  variant?: Variant<typeof menu, 'variant', 'DropdownMenu.Content'>;
}

export interface PortalOptions {
  /** The element to render into, instead of the body. */
  container?: Element | DocumentFragment | null;
  /** Renders even when closed and without the built-in animation, for an animation library to take over. */
  forceMount?: true;
}

/** What a panel hands down to its items and submenus. */
export interface Parent {
  name: MenuName;
  menu: MenuState;
  /** Whether this panel is open, which may be a submenu. */
  open: boolean;
  dir: 'ltr' | 'rtl';
  look: LookProps;
  container: PortalOptions['container'];
}

export const ParentContext: Context<Parent | undefined> = /* @__PURE__ */ createContext<Parent | undefined>(
  undefined,
);

/** The options of an explicit Portal, for the content directly inside it. */
export const PortalContext: Context<PortalOptions | undefined> = /* @__PURE__ */ createContext<
  PortalOptions | undefined
>(undefined);

/** Reads what an enclosing part provides. Without one it warns, and the caller renders what it can. */
export function useOwner<Value>(context: Context<Value | undefined>, owner: string): Value | undefined {
  const value = use(context);
  if (!value && process.env.NODE_ENV !== 'production')
    warn(`A menu part has no ${owner} above it, so it does nothing. Put it inside one.`);
  return value;
}

export function useRoot<Value>(
  usual: Context<Value | undefined>,
  props: object,
  name: MenuName,
  index = 0,
): Value | undefined {
  return useOwner(scoped(usual, props, name, index), index === 0 ? 'Root' : 'Menubar.Menu');
}
