'use client';

import { useLayoutEffect, useRef, useSyncExternalStore, type ReactElement, type RefObject } from 'react';
import { VisuallyHidden } from '../VisuallyHidden/VisuallyHidden.tsx';
import type { Announcer } from './validation/announcer.ts';
import type { FieldModel } from './validation/field.ts';

/** The form's live region. */
export function Announcements({ announcer }: { announcer: Announcer }): ReactElement | undefined {
  const lines = useSyncExternalStore(
    announcer.subscribe,
    () => announcer.lines,
    () => undefined,
  );
  return (
    lines && (
      <VisuallyHidden asChild aria-live="polite">
        <div>
          {lines.map(({ id, text }) => (
            <div key={id}>{text}</div>
          ))}
        </div>
      </VisuallyHidden>
    )
  );
}

/** A ref for a Message, which is announced as its field's whenever it appears or its words change. */
export function useAnnounced(
  announcer: Announcer,
  field: FieldModel | undefined,
): RefObject<HTMLElement | null> {
  const message = useRef<HTMLElement>(null);
  const last = useRef<{ node: Element; text: string }>(undefined);
  useLayoutEffect(() => {
    const node = field && message.current;
    if (node === last.current?.node && node?.textContent === last.current?.text) return;
    if (last.current) announcer.remove(last.current.node);
    last.current = node ? { node, text: node.textContent } : undefined;
    if (node) announcer.add(node, field);
  });
  useLayoutEffect(
    () => () => {
      if (last.current) announcer.remove(last.current.node);
      last.current = undefined;
    },
    [announcer],
  );
  return message;
}
