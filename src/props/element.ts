import { Slot, Slottable } from 'radix-ui/slot';
import { isValidElement, type ElementType, type ReactElement, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { warn } from '../warn.ts';

export interface AsChildProps {
  /** Styles the one child element instead of rendering an element of its own. */
  asChild?: boolean;
}

/** Slot throws on anything else. A server component's child can arrive as a lazy object. */
function fitsSlot(children: unknown): boolean {
  if (!Array.isArray(children)) return typeof children === 'object' && children !== null;
  return children.length === 1
    ? isValidElement(children[0])
    : children.some((child) => isValidElement(child) && child.type === Slottable);
}

/** Renders `type`, or merges the props into the child under `asChild`. It keeps the props object, which JSX would copy. */
export function element<P extends object>(type: ElementType, props: P & AsChildProps): ReactElement {
  if (!('asChild' in props)) return jsx(type, props);
  const { asChild, ...rest } = props as AsChildProps & { children?: ReactNode };
  if (!asChild) return jsx(type, rest);
  if (fitsSlot(rest.children)) return jsx(Slot, rest);
  if (process.env.NODE_ENV !== 'production') {
    warn(
      'asChild needs exactly one element as its child, so it is ignored. Wrap the content in one element, or remove asChild.',
    );
  }
  return jsx(type, rest);
}
