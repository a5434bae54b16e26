import { useEffect } from 'react';
import { warn } from '../warn.ts';

const MODIFIERS = ['Control', 'Alt', 'Shift', 'Meta'] as const;
const ALIASES: Record<string, string | undefined> = { Ctrl: 'Control', Cmd: 'Meta', Option: 'Alt' };

/** Where a key is text or type-ahead, or where focus has to stay. */
const TAKES_KEYS = `input:not([type=radio],[type=checkbox],[type=range],[type=color],[type=file],[type=button],[type=submit],[type=reset]),textarea,select,dialog,[role=textbox],[role=searchbox],[role=spinbutton],[role=combobox],[role=listbox],[role=menu],[role=menubar],[role=tree],[role=dialog],[role=alertdialog]`;

/** A hotkey as `aria-keyshortcuts` spells it, such as `Alt+T`. One that is off or invalid gives nothing. */
export function spellHotkey(hotkey: unknown, owner: string): string | undefined {
  if (!hotkey) return undefined;
  const parts = typeof hotkey === 'string' ? hotkey.split('+').map((part) => part.trim()) : [];
  const names = parts.map((part) => part.charAt(0).toUpperCase() + part.slice(1).toLowerCase());
  const key = names.pop();
  const held = names.map((name) => ALIASES[name] ?? name);
  const modifiers = MODIFIERS.filter((name) => held.includes(name));
  if (key && modifiers.length === held.length) return [...modifiers, key].join('+');
  if (process.env.NODE_ENV !== 'production') {
    warn(
      `${JSON.stringify(hotkey)} is not a hotkey, so the ${owner} has none. Write it like "T" or "Alt+Shift+T", with Control, Alt, Shift or Meta.`,
    );
  }
  return undefined;
}

function matches(event: KeyboardEvent, hotkey: string): boolean {
  const held = hotkey.split('+');
  const key = held.pop()?.toUpperCase() ?? '';
  // Autofill sends key events without a key.
  const typed = (event.key ?? '').toUpperCase();
  // Option on a Mac and non-Latin layouts type another character, so the key's place stands in for it.
  const isKey =
    typed === key ||
    (/[^\0-~]/.test(typed) && event.code === `Key${key}`) ||
    (key === 'SPACE' && typed === ' ');
  // Many layouts need Shift for a symbol such as "?".
  const counted = /^[^A-Z]$/.test(key)
    ? MODIFIERS.filter((name) => name !== 'Shift' || held.includes(name))
    : MODIFIERS;
  return isKey && counted.every((name) => event.getModifierState(name) === held.includes(name));
}

const takesKeys = (target: EventTarget): boolean =>
  target instanceof HTMLElement && (target.isContentEditable || target.matches(TAKES_KEYS));

/** Runs on a hotkey from `spellHotkey`, unless someone is typing and it is not meant to work `everywhere`. */
export function useHotkey(hotkey: string | undefined, run: () => void, everywhere = false): void {
  useEffect(() => {
    if (!hotkey) return undefined;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.defaultPrevented || event.repeat || event.isComposing || !matches(event, hotkey)) return;
      // The path, unlike the target, reaches into shadow roots.
      if (!everywhere && event.composedPath().some(takesKeys)) return;
      event.preventDefault();
      run();
    };
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [hotkey, run, everywhere]);
}
