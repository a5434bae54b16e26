'use client';

import {
  useDeferredValue,
  useEffect,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
  type ComponentProps,
  type ReactElement,
} from 'react';
import { toaster as english } from '../../locale/english.ts';
import { useTexts } from '../../locale/use-texts.ts';
import { TopPortal } from '../../overlay/TopPortal.tsx';
import { composeEventHandlers, useComposedRefs } from '../../primitives/internal.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Variant } from '../../props/variants.ts';
import { warn } from '../../warn.ts';
import type { PortalledProps } from '../../overlay/props.ts';
import { Item } from './Item.tsx';
import { discard, getEntries, getLeftovers, listeners, NONE, subscribe, type Entry } from './store.ts';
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

const resolve = createResolver('dz-Toaster', toaster);

function Region({
  entries,
  duration,
  limit = 5,
  hotkey = 'F8',
  label,
  closeLabel,
  ...props
}: Omit<ToasterProps, 'container'> & { entries: readonly Entry[] }): ReactElement {
  const [region, setRegion] = useState<HTMLDivElement | null>(null);
  const ref = useComposedRefs(props.ref, setRegion);
  const moveOn = useVisit(region, hotkey);
  const t = useTexts('toaster', english);
  const isPaused = usePause(region);
  // A live region announces only what arrives after it does.
  const shown = useDeferredValue(true, false) ? entries.slice(0, Math.max(1, limit || 1)) : NONE;

  return (
    <div
      aria-live="polite"
      {...(shown.length > 0 && {
        role: 'region',
        'aria-label': label ?? t('label'),
        'aria-keyshortcuts': hotkey,
      })}
      {...resolve(props)}
      ref={ref}
      // A button leaves focus where it is.
      onMouseDown={composeEventHandlers(props.onMouseDown, (event) => {
        if ((event.target as Element).closest('button')) event.preventDefault();
      })}
    >
      {shown.map((entry) => (
        <Item
          key={entry.id}
          {...{ entry, isPaused }}
          closeLabel={closeLabel ?? t('close')}
          duration={duration ?? 5000}
          onLoseFocus={moveOn}
        />
      ))}
    </div>
  );
}

/** Shows what `toast()` is given. Render one, inside the Theme. */
export function Toaster({ container, ...props }: ToasterProps): ReactElement {
  const entries = useSyncExternalStore(subscribe, getEntries, () => NONE);
  const [leftovers] = useState(getLeftovers);
  useLayoutEffect(() => discard(leftovers), [leftovers]);

  useEffect(() => {
    if (listeners.size > 1 && process.env.NODE_ENV !== 'production')
      warn('There is more than one Toaster, so every toast shows in each. Render only one.');
  }, []);

  return (
    <TopPortal container={container} shown={entries.at(-1)}>
      <Region {...props} entries={entries} />
    </TopPortal>
  );
}
