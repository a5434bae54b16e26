import { useLayoutEffect, useRef, useState } from 'react';
import { useCallbackRef } from '../../primitives/internal.ts';
import type { Fill, ResolvedAppearance } from '../../color/palette.ts';
import { useThemeContext, type ThemeHandlers } from '../../theme/context.ts';
import { accentColors } from '../../theme/generated/settings.ts';
import { defaultSettings, nameOf } from '../../theme/settings.ts';
import type { AccentColor, Appearance, ThemeSettings } from '../../theme/types.ts';
import { pauseTransitions, setPageAppearance, usePageAppearance } from './page-appearance.ts';
import { isHex, load, save, type Saved } from './storage.ts';

type Changes = Partial<ThemeSettings>;

export interface EditorOptions {
  /** Called with every setting after the panel changes, restores or resets any. */
  onThemeChange?: (settings: ThemeSettings) => void;
  /** Takes over switching between light and dark while the Theme inherits its appearance, as next-themes needs. */
  onAppearanceChange?: (appearance: ResolvedAppearance) => void;
  /** Keeps the changes in `localStorage` under this key, and applies them on the next visit. */
  storageKey?: string;
}

/** Why a custom colour was not applied. */
export type ColorFault = 'customColorInvalid' | 'customColorUnavailable';

export interface Editor {
  settings: ThemeSettings;
  resolvedGrayColor: string;
  /** The accents on offer: the stock ones, and the app's own if it began with one. */
  accents: readonly AccentColor[];
  appearances: readonly Appearance[];
  /** The appearance to show as chosen, which is the page's while the Theme inherits. */
  appearance: Appearance;
  change: (changes: Changes) => void;
  /** Without a `fill`, the colour takes that of the last custom accent. */
  changeColor: (color: string, fill?: Fill) => Promise<ColorFault | undefined>;
  reset: () => void;
}

const KEYS = /* @__PURE__ */ Object.keys(defaultSettings) as (keyof ThemeSettings)[];

const pick = (settings: Changes, keys: (keyof ThemeSettings)[]): Changes =>
  Object.fromEntries(keys.map((key) => [key, settings[key]]));

function send(theme: ThemeHandlers, changes: Changes): void {
  for (const [key, value] of Object.entries(changes)) {
    const name = `on${key.charAt(0).toUpperCase()}${key.slice(1)}Change` as keyof ThemeHandlers;
    theme[name](value as never);
  }
}

/** Reads and changes the nearest Theme for the panel, and keeps the app and the storage in step. */
export function useEditor({ onThemeChange, onAppearanceChange, storageKey }: EditorOptions): Editor {
  const theme = useThemeContext();
  const pageAppearance = usePageAppearance();
  const [firstAccent] = useState(theme.accentColor);
  const [hasSwitchedPage, setHasSwitchedPage] = useState(false);
  const history = useRef<{ before: Changes; after: Changes; saved: Saved; undoPage?: () => void }>({
    before: {},
    after: {},
    saved: {},
  });
  // Counts choices of accent, so that a colour still waiting for the generator yields to a later one.
  const accentTurn = useRef(0);
  const lastFill = useRef<Fill>(undefined);

  const inherits = theme.appearance === 'inherit';
  const appearance = inherits ? pageAppearance : theme.appearance;
  const settings = { ...pick(theme, KEYS), ...(hasSwitchedPage && { appearance }) } as ThemeSettings;
  const isStock = accentColors.some((name) => name === firstAccent);
  const accents = isStock || typeof firstAccent === 'object' ? accentColors : [...accentColors, firstAccent];

  const change = useCallbackRef((changes: Changes) => {
    const { appearance: next, ...rest } = changes;
    const own = history.current;
    let kept = changes;
    if (next) pauseTransitions();
    if (!inherits || (next !== 'light' && next !== 'dark')) send(theme, changes);
    else {
      send(theme, rest);
      if (onAppearanceChange) {
        onAppearanceChange(next);
        kept = rest;
      } else {
        const undo = setPageAppearance(next);
        own.undoPage ??= undo;
        setHasSwitchedPage(true);
      }
    }
    const keys = Object.keys(kept) as (keyof ThemeSettings)[];
    if (keys.length === 0) return;
    if (kept.accentColor) accentTurn.current++;
    const { accentColor: accent, ...plain } = kept;
    own.before = { ...pick(settings, keys), ...own.before };
    own.after = { ...own.after, ...kept };
    own.saved = {
      ...own.saved,
      ...plain,
      ...(accent &&
        (typeof accent === 'object'
          ? { accentColor: accent.color, fill: accent.fill }
          : { accentColor: accent, fill: undefined })),
    };
    if (storageKey) save(storageKey, own.saved);
    onThemeChange?.({ ...settings, ...kept });
  });

  const changeColor = useCallbackRef(async (color: string, fill?: Fill): Promise<ColorFault | undefined> => {
    const turn = ++accentTurn.current;
    lastFill.current =
      fill ?? (typeof theme.accentColor === 'object' ? theme.accentColor.fill : lastFill.current);
    const generator = await import('../../color/accent.ts').catch(() => undefined);
    if (turn !== accentTurn.current) return undefined;
    if (!generator) return 'customColorUnavailable';
    let accentColor;
    try {
      accentColor = generator.createAccent(color, { fill: lastFill.current });
    } catch {
      return 'customColorInvalid';
    }
    change({ accentColor });
    return undefined;
  });

  function reset(): void {
    const { before, after, undoPage } = history.current;
    history.current = { before: {}, after: {}, saved: {} };
    accentTurn.current++;
    lastFill.current = undefined;
    pauseTransitions();
    undoPage?.();
    setHasSwitchedPage(false);
    theme.onReset();
    if (storageKey) save(storageKey, {});
    // An app that feeds the settings back as props needs the old ones. Those that it changed since are its own.
    const undone = KEYS.filter((key) => key in after && nameOf(after[key]) === nameOf(settings[key]));
    onThemeChange?.({ ...settings, ...pick(before, undone) });
  }

  const restore = useCallbackRef((key: string) => {
    const saved = load(key, accents);
    const { accentColor, fill = 'adjusted', ...rest } = saved;
    history.current.saved = saved;
    // The app remembers an appearance that it switches itself.
    if (inherits && onAppearanceChange) delete rest.appearance;
    change(accentColor && !isHex(accentColor) ? { ...rest, accentColor: accentColor as AccentColor } : rest);
    if (isHex(accentColor)) void changeColor(accentColor, fill);
  });
  useLayoutEffect(() => {
    if (storageKey) restore(storageKey);
  }, [storageKey, restore]);

  const appearances =
    inherits && onAppearanceChange ? (['light', 'dark'] as const) : (['light', 'dark', 'system'] as const);
  const { resolvedGrayColor } = theme;
  return { settings, resolvedGrayColor, accents, appearances, appearance, change, changeColor, reset };
}
