'use client';

import { useEffect, useLayoutEffect, useRef, type ReactElement } from 'react';
import { Button } from '../Button/Button.tsx';
import { IconButton } from '../IconButton/IconButton.tsx';
import { strokeIcon } from '../../looks/icons/Icons.tsx';
import { panel } from '../../looks/panel/panel.css.ts';
import { focusedNear } from '../../overlay/dom.ts';
import { StatusIcon } from './StatusIcon.tsx';
import { dismiss, getEntries, onScreen, remove, type Entry } from './store.ts';
import { watchSwipe } from './swipe.ts';
import { actionButton, beside, body, card, detail, message, shrinkable, slot, tone } from './Toast.css.ts';

/** A longer timeout overflows, and fires at once. */
const LONGEST = 2 ** 31 - 1;

/** Closes the toast after this long unpaused. Replacing the toast starts the count again. */
function useCountdown(entry: Entry, duration: number, isPaused: boolean): void {
  const spent = useRef({ entry, time: 0 });
  useEffect(() => {
    if (spent.current.entry !== entry) spent.current = { entry, time: 0 };
    if (isPaused || !entry.open || !(duration <= LONGEST)) return undefined;
    const count = spent.current;
    const start = Date.now();
    const timer = setTimeout(() => dismiss(entry.id), duration - count.time);
    return () => {
      clearTimeout(timer);
      count.time += Date.now() - start;
    };
  }, [entry, duration, isPaused]);
}

interface ItemProps {
  entry: Entry;
  duration: number;
  isPaused: boolean;
  closeLabel: string;
  /** Called as it starts to close with focus inside. */
  onLoseFocus: () => void;
}

export function Item({ entry, duration, isPaused, closeLabel, onLoseFocus }: ItemProps): ReactElement {
  const { id, title, description, status, action, icon, open } = entry;
  const ref = useRef<HTMLDivElement>(null);
  const usual = status === 'loading' ? Infinity : duration * (action ? 2 : 1);
  useCountdown(entry, entry.duration ?? usual, isPaused);

  useLayoutEffect(() => {
    onScreen.add(id);
    return () => {
      onScreen.delete(id);
      remove(id);
    };
  }, [id]);

  useLayoutEffect(() => {
    if (open || !ref.current) return;
    if (ref.current.contains(focusedNear(ref.current))) onLoseFocus();
    const exits = ref.current.getAnimations?.();
    // jsdom has no animations, and React would warn a test of an update that came later.
    if (!exits) remove(id);
    else void Promise.allSettled(exits.map(({ finished }) => finished)).then(() => remove(id));
  }, [open, id, onLoseFocus]);

  return (
    <div ref={ref} className={slot} data-state={open ? 'open' : 'closed'}>
      <div className={shrinkable}>
        <div
          tabIndex={-1}
          className={`dz-Toaster-Toast ${panel} ${card}`}
          onPointerDown={(event) => watchSwipe(event, () => dismiss(id))}
          data-toast={open ? '' : undefined}
          data-status={status}
        >
          {(icon ?? status) && (
            <span aria-hidden className={`dz-Toaster-Icon ${beside} ${status ? tone[status] : ''}`}>
              {icon ?? (status && <StatusIcon status={status} />)}
            </span>
          )}
          <div className={`dz-Toaster-Body ${body}`}>
            {/* New elements for a new message, as React cannot update text that a translator has replaced. */}
            <div key={entry.version} className={`dz-Toaster-Message ${message}`} aria-atomic>
              <div className="dz-Toaster-Title">{title}</div>
              {description != null && <div className={`dz-Toaster-Description ${detail}`}>{description}</div>}
            </div>
            {action && (
              <Button
                type="button"
                size="1"
                variant="soft"
                className={`dz-Toaster-Action ${actionButton}`}
                onClick={(event) => {
                  // The second half of a double click must not act again.
                  if (!open) return;
                  action.onClick(event);
                  // The handler may have replaced the toast, which then stays.
                  if (!event.defaultPrevented && getEntries().includes(entry)) dismiss(id);
                }}
              >
                {action.label}
              </Button>
            )}
          </div>
          <div className={beside}>
            <IconButton
              className="dz-Toaster-Close"
              type="button"
              size="2"
              variant="ghost"
              color="gray"
              aria-label={closeLabel}
              data-close
              onClick={() => dismiss(id)}
            >
              {strokeIcon('M1.5 1.5l6 6m0-6l-6 6', 1, { width: 12, height: 12 })}
            </IconButton>
          </div>
        </div>
      </div>
    </div>
  );
}
