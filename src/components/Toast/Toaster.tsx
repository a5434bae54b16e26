'use client';

import { Portal } from 'radix-ui/portal';
import {
  useDeferredValue,
  useEffect,
  useState,
  useSyncExternalStore,
  type ComponentProps,
  type ReactElement,
} from 'react';
import {
  composeEventHandlers,
  DismissableLayer,
  FocusScope,
  useComposedRefs,
} from '../../primitives/internal.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Variant } from '../../props/variants.ts';
import { warn } from '../../warn.ts';
import type { PortalledProps } from '../../overlay/props.ts';
import { ThemeScope } from '../../overlay/ThemeScope.tsx';
import { Item } from './Item.tsx';
import { getEntries, listeners, NONE, subscribe, type Entry } from './store.ts';
import { toaster } from './Toast.css.ts';
import { usePause } from './use-pause.ts';
import { useVisit } from './use-visit.ts';

export interface ToasterProps
  extends Omit<ComponentProps<'div'>, 'children'>, Pick<PortalledProps, 'container'> {
  /**
   * Where on the screen the toasts stack.
   * @default 'bottom-end'
   */
  position?: Variant<typeof toaster, 'position'>;
  /**
   * Milliseconds that a toast stays, not counting time under the pointer, with focus or in a hidden tab.
   * @default 5000
   */
  duration?: number;
  /**
   * How many show at once. The rest wait their turn.
   * @default 5
   */
  limit?: number;
  /**
   * The key that moves focus to the newest toast, and back.
   * @default 'F8'
   */
  hotkey?: string;
  /**
   * The name of the region, for screen readers.
   * @default 'Notifications'
   */
  label?: string;
  /**
   * The name of each toast's close button.
   * @default 'Dismiss'
   */
  closeLabel?: string;
}

const resolve = createResolver(toaster);
const prevent = (event: { preventDefault: () => void }): void => event.preventDefault();

function Region({
  entries,
  duration,
  limit = 5,
  hotkey = 'F8',
  label = 'Notifications',
  closeLabel = 'Dismiss',
  ...props
}: Omit<ToasterProps, 'container'> & { entries: readonly Entry[] }): ReactElement {
  const [region, setRegion] = useState<HTMLDivElement | null>(null);
  const ref = useComposedRefs(props.ref, setRegion);
  const { isVisiting, moveOn, end } = useVisit(region, hotkey);
  const isPaused = usePause(region);
  // A live region announces only what arrives after it does.
  const shown = useDeferredValue(true, false) ? entries.slice(0, Math.max(1, limit || 1)) : NONE;

  // A modal overlay leaves `aria-live` elements audible, and does not count a press on a Branch as outside.
  return (
    <DismissableLayer.Branch
      aria-live="polite"
      {...(shown.length > 0 && { role: 'region', 'aria-label': label, 'aria-keyshortcuts': hotkey })}
      {...resolve(props)}
      ref={ref}
      // A button leaves focus where it is. Text can be selected, except where a modal overlay would snatch focus back.
      onMouseDown={composeEventHandlers(props.onMouseDown, (event) => {
        if (document.body.style.pointerEvents === 'none' || (event.target as Element).closest('button'))
          prevent(event);
      })}
      onBlur={composeEventHandlers(props.onBlur, (event) => {
        if (event.currentTarget.contains(event.relatedTarget)) return;
        if (event.relatedTarget || document.hasFocus()) end();
      })}
    >
      {shown.map((entry) => (
        <Item
          key={entry.id}
          {...{ entry, closeLabel, isPaused }}
          duration={duration ?? 5000}
          onLoseFocus={moveOn}
        />
      ))}
      {isVisiting && <FocusScope.Root hidden onMountAutoFocus={prevent} onUnmountAutoFocus={prevent} />}
    </DismissableLayer.Branch>
  );
}

/** Shows what `toast()` is given. Render one, inside the Theme. */
export function Toaster({ container, ...props }: ToasterProps): ReactElement {
  const entries = useSyncExternalStore(subscribe, getEntries, () => NONE);

  useEffect(() => {
    if (listeners.size > 1 && process.env.NODE_ENV !== 'production')
      warn('There is more than one Toaster, so every toast shows in each. Render only one.');
  }, []);

  return (
    <Portal asChild container={container}>
      <ThemeScope>
        <Region {...props} entries={entries} />
      </ThemeScope>
    </Portal>
  );
}
