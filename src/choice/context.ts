'use client';

import { createContext, use, type Context } from 'react';
import { warn } from '../warn.ts';
import type { ChoiceLookProps, FormControlProps } from './props.ts';

/** What an item knows of its group. */
export interface GroupState extends FormControlProps {
  values: readonly string[];
  /** Whether an item that is there, and enabled, is chosen. */
  hasChoice?: boolean;
  /** The value of the one item that Tab stops at. Without it, Tab enters at the nearer end. */
  tabStop?: string;
  invalid?: boolean;
  look?: ChoiceLookProps;
  choose?: (value: string) => void;
  /** Whether the last change of the values was the user's. */
  isEdit?: () => boolean;
  /** Tells the group that an item has come, gone, or been disabled or enabled. */
  refresh?: (value: string) => void;
}

export const GroupContext: Context<GroupState | null> = /* @__PURE__ */ createContext<GroupState | null>(
  null,
);

export function useGroup(): GroupState {
  const group = use(GroupContext);
  if (!group && process.env.NODE_ENV !== 'production') {
    warn(
      'A checkbox, radio or segment Item is outside its group, so it does nothing. Put it inside the Root.',
    );
  }
  return group ?? { values: [] };
}
