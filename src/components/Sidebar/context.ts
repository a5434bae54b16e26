'use client';

import { createContext, use, type Context } from 'react';
import { warn } from '../../warn.ts';

export interface SidebarState {
  id: string;
  collapsed: boolean;
  setCollapsed: (collapsed: boolean) => void;
  /** The screen has no room for the panel, whose content is then in a sheet. */
  narrow: boolean;
  setNarrow: (narrow: boolean) => void;
  open: boolean;
  setOpen: (open: boolean) => void;
}

export const SidebarContext: Context<SidebarState | undefined> = /* @__PURE__ */ createContext<
  SidebarState | undefined
>(undefined);

/** The side that tooltips open on while the panel is a rail, and otherwise nothing. */
export const RailContext: Context<'left' | 'right' | undefined> = /* @__PURE__ */ createContext<
  'left' | 'right' | undefined
>(undefined);

/** Whether the parts here are inside a list. */
export const ListContext: Context<boolean> = /* @__PURE__ */ createContext(false);

export function useSidebar(part: string): SidebarState | undefined {
  const state = use(SidebarContext);
  if (!state && process.env.NODE_ENV !== 'production')
    warn(`Sidebar.${part} has no Sidebar.Root above it, so it does nothing. Put it inside one.`);
  return state;
}
