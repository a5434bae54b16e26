'use client';

import { createContext, use, type Context, type RefObject } from 'react';
import type { ThemeTexts } from '../locale/types.ts';
import { warn } from '../warn.ts';
import { defaultSettings, pairedGray } from './settings.ts';
import type { ThemeSettings } from './types.ts';

export type ThemeHandlers = {
  [Key in keyof ThemeSettings as `on${Capitalize<Key>}Change`]: (value: ThemeSettings[Key]) => void;
} & {
  /** Undoes every change made through the other handlers. */
  onReset: () => void;
};

export interface ThemeContextValue extends ThemeSettings, ThemeHandlers {
  /** The gray in use, with `auto` worked out. */
  resolvedGrayColor: string;
  /** The Content Security Policy nonce for style elements. */
  nonce: string | undefined;
  /** The `locale` of the nearest Theme that has one. */
  locale?: string;
  /** The `texts` of this Theme and of those around it, the outermost first. */
  texts?: readonly (ThemeTexts | undefined)[];
}

export const ThemeContext: Context<ThemeContextValue | undefined> = createContext<
  ThemeContextValue | undefined
>(undefined);

/** The nearest Theme's element, by which an overlay without a trigger finds its place and its look. */
export const ThemeElementContext: Context<RefObject<HTMLElement | null> | undefined> = createContext<
  RefObject<HTMLElement | null> | undefined
>(undefined);

export function createHandlers(
  change: (settings: Partial<ThemeSettings>) => void,
  onReset: () => void,
): ThemeHandlers {
  const entries = Object.keys(defaultSettings).map((key) => [
    `on${key.charAt(0).toUpperCase()}${key.slice(1)}Change`,
    (value: unknown) => change({ [key]: value }),
  ]);
  return { ...(Object.fromEntries(entries) as ThemeHandlers), onReset };
}

/** The settings of the nearest Theme, and a handler to change each. */
export function useThemeContext(): ThemeContextValue {
  const context = use(ThemeContext);
  if (context) return context;
  if (process.env.NODE_ENV !== 'production') {
    warn('useThemeContext found no Theme above it, so it gives the defaults. Wrap your app in <Theme>.');
  }
  const ignore = (): void => {};
  const resolvedGrayColor = pairedGray(defaultSettings.accentColor);
  return { ...defaultSettings, ...createHandlers(ignore, ignore), resolvedGrayColor, nonce: undefined };
}
