'use client';

import type { ReactElement } from 'react';
import { command as english } from '../../locale/english.ts';
import { useTexts } from '../../locale/use-texts.ts';
import { menu } from '../../menu/menu.css.ts';
import { spellHotkey, useHotkey } from '../../primitives/hotkey.ts';
import { useCallbackRef, useControllableState } from '../../primitives/internal.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule } from '../../props/scope.ts';
import * as Dialog from '../Dialog/Dialog.tsx';
import { command } from './Command.css.ts';
import { Search } from './Search.tsx';
import type { CommandProps } from './types.ts';

const { size, variant } = menu.variants;
const resolve = createResolver(
  'dz-Command',
  menu.base,
  size.classes[2],
  variant.classes.soft,
  command,
  colorRule,
);

/** A palette that searches an app's pages and actions, in a dialog that a hotkey opens. */
export function Command({
  open: ownOpen,
  defaultOpen = false,
  onOpenChange,
  hotkey = 'Mod+K',
  items,
  onSearchChange,
  filter,
  loading,
  placeholder,
  empty,
  texts,
  children,
  ...props
}: CommandProps): ReactElement {
  const t = useTexts('command', english, texts);
  const [open, setOpen] = useControllableState({
    prop: ownOpen,
    defaultProp: defaultOpen,
    onChange: onOpenChange,
    caller: 'Command',
  });
  const [withControl, withMeta] = ['Control', 'Meta'].map((key) =>
    spellHotkey(typeof hotkey === 'string' ? hotkey.replace(/\bmod\b/i, key) : hotkey, 'Command'),
  );
  const toggle = useCallbackRef(() => setOpen(!open));
  // A chord types nothing, so it can work in a text field too.
  const isChord = /Control|Meta/.test(withControl ?? '');
  useHotkey(withControl, toggle, isChord);
  useHotkey(withMeta, toggle, isChord);

  const shortcuts = [...new Set([withControl, withMeta])].join(' ').trim() || undefined;
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      {children && <Dialog.Trigger aria-keyshortcuts={shortcuts}>{children}</Dialog.Trigger>}
      <Dialog.Content size="2" aria-label={t('label')} {...resolve(props)}>
        <Search
          {...{ items, onSearchChange, filter, loading, placeholder, empty, texts, open }}
          close={() => setOpen(false)}
        />
      </Dialog.Content>
    </Dialog.Root>
  );
}
