'use client';

import { useId, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { composeEventHandlers, useComposedRefs } from '../../primitives/internal.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { Theme } from '../../theme/Theme.tsx';
import { IconButton } from '../IconButton/IconButton.tsx';
import { Kbd } from '../Kbd/Kbd.tsx';
import { isComposing } from '../../field/composing.ts';
import { panel } from '../../looks/panel/panel.css.ts';
import { boxless } from '../../overlay/portal.css.ts';
import { Text } from '../Text/Text.tsx';
import { Export } from './Export.tsx';
import { icon } from './icons.tsx';
import { useLabels, type ThemePanelLabels } from './labels.ts';
import { Settings } from './Settings.tsx';
import { frame, header, launcher } from './ThemePanel.css.ts';
import { useEditor, type EditorOptions } from './use-editor.ts';
import { spellHotkey, useHotkey } from '../../primitives/hotkey.ts';
import { useOpen, type OpenOptions } from './use-open.ts';

export interface ThemePanelProps extends NativeProps<'div', 'children'>, OpenOptions, EditorOptions {
  /**
   * The key that opens and closes the panel, such as `Alt+T`, or false for none.
   * @default 'T'
   */
  hotkey?: string | false;
  /** Replaces any of the panel's text, for other languages. */
  labels?: Partial<ThemePanelLabels>;
}

/** A floating panel that edits the nearest Theme live, and copies the result as JSX, CSS or a token file. */
export function ThemePanel({
  open,
  defaultOpen,
  onOpenChange,
  onThemeChange,
  onAppearanceChange,
  storageKey,
  hotkey = 'T',
  labels: ownLabels,
  className,
  ref,
  ...rest
}: ThemePanelProps): ReactElement {
  const titleId = useId();
  const frameRef = useRef<HTMLDivElement>(null);
  const launcherRef = useRef<HTMLButtonElement>(null);
  const labels = useLabels(ownLabels);
  const editor = useEditor({ onThemeChange, onAppearanceChange, storageKey });
  const [isOpen, toggle] = useOpen({ open, defaultOpen, onOpenChange }, frameRef, launcherRef);
  const shortcut = spellHotkey(hotkey, 'ThemePanel');
  useHotkey(shortcut, toggle);

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || isComposing(event) || !isOpen) return;
    // The help popover's keys bubble here through React, and are its own.
    if (event.currentTarget.contains(event.target as Node)) toggle();
  }

  const quiet = { type: 'button', variant: 'ghost', color: 'gray' } as const;
  return (
    // The controls must hold still under the pointer while they change the page.
    <Theme className={boxless} radius="medium" scaling="100%" hasBackground={false}>
      <IconButton
        ref={launcherRef}
        type="button"
        className={`dz-ThemePanel-Launcher ${launcher}`}
        size="3"
        radius="full"
        hidden={isOpen}
        aria-label={labels.open}
        aria-keyshortcuts={shortcut}
        onClick={toggle}
      >
        {icon('theme')}
      </IconButton>
      <div
        role="region"
        aria-labelledby={titleId}
        tabIndex={-1}
        {...rest}
        ref={useComposedRefs(ref, frameRef)}
        className={['dz-ThemePanel', panel, frame, className].filter(Boolean).join(' ')}
        inert={!isOpen}
        onKeyDown={composeEventHandlers(rest.onKeyDown, closeOnEscape)}
      >
        <div className={`dz-ThemePanel-Header ${header}`}>
          <Text id={titleId} size="4" weight="bold">
            {labels.title}
          </Text>
          {shortcut && <Kbd size="2">{shortcut}</Kbd>}
          <IconButton
            {...quiet}
            ms="auto"
            me="2"
            aria-label={labels.reset}
            title={labels.reset}
            onClick={editor.reset}
          >
            {icon('reset')}
          </IconButton>
          <IconButton
            {...quiet}
            aria-label={labels.close}
            aria-keyshortcuts={shortcut}
            title={labels.close}
            onClick={toggle}
          >
            {icon('close')}
          </IconButton>
        </div>
        <Settings editor={editor} labels={labels} />
        <Export editor={editor} labels={labels} />
      </div>
    </Theme>
  );
}
