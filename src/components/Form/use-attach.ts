'use client';

import { useCallback, useLayoutEffect, useRef, useState, type RefCallback } from 'react';

type Attach<Node> = (node: Node) => (() => void) | undefined;

/**
 * A ref that calls `attach` in the commit that brings its element, so before the app's own mount effects.
 * A plain ref callback would also detach whenever an inline ref that it is composed with changed.
 */
export function useAttach<Node>(attach: Attach<Node>): RefCallback<Node> {
  const latest = useRef<Node | null>(null);
  const attached = useRef<{ node: Node | null; attach: Attach<Node>; detach?: () => void }>(undefined);
  // Under `asChild` the element can change with no render of this component.
  const [, rerender] = useState<Node | null>(null);

  useLayoutEffect(() => {
    const node = latest.current;
    if (attached.current?.node === node && attached.current.attach === attach) return;
    attached.current?.detach?.();
    attached.current = { node, attach, detach: node ? attach(node) : undefined };
  });
  useLayoutEffect(
    () => () => {
      attached.current?.detach?.();
      attached.current = undefined;
    },
    [],
  );

  return useCallback((node) => {
    latest.current = node;
    rerender(node);
  }, []);
}
