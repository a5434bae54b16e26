'use client';

import type { ComponentProps, ReactElement } from 'react';
import { followCurrent } from '../../looks/tabs/follow-current.ts';
import { useComposedRefs } from '../../primitives/internal.ts';

/** The one part of TabNav that runs in the browser. */
export function Row({ ref, ...props }: ComponentProps<'nav'>): ReactElement {
  return <nav {...props} ref={useComposedRefs(ref, followCurrent)} />;
}
