'use client';

import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { Announcer } from './validation/announcer.ts';
import type { FieldModel } from './validation/field.ts';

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
