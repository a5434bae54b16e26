import { Slot } from 'radix-ui/slot';
import type { ElementType, ReactElement, ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { fitsSlot } from './child.ts';

export interface AsChildProps {
  /** Styles the one child element instead of rendering an element of its own. */
  asChild?: boolean;
}

/** Renders `type`, or merges the props into the child under `asChild`. It keeps the props object, which JSX would copy. */
export function element<P extends object>(type: ElementType, props: P & AsChildProps): ReactElement {
  if (!('asChild' in props)) return jsx(type, props);
  const { asChild, ...rest } = props as AsChildProps & { children?: ReactNode };
  return jsx(asChild && fitsSlot(rest.children) ? Slot : type, rest);
}
