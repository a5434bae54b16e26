import { Slottable } from 'radix-ui/slot';
import { Children, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { warn } from '../warn.ts';

/** The one element that a component can merge its props into, if that is what its children are. */
export function onlyElement<Props = { children?: ReactNode }>(
  children: ReactNode,
): ReactElement<Props> | undefined {
  let child = children;
  // From a server component an element can arrive as a lazy object, which `Children` unwraps.
  if (!isValidElement(child) && Object(child).$$typeof) Children.forEach(child, (each) => (child = each));
  return isValidElement<Props>(child) && child.type !== Fragment ? child : undefined;
}

const isSlottable = (child: ReactNode): boolean => onlyElement(child)?.type === Slottable;

/** Whether `asChild` can be honoured. Slot throws where it cannot. */
export function fitsSlot(children: ReactNode): boolean {
  const fits = Array.isArray(children) ? children.some(isSlottable) : !!onlyElement(children);
  if (!fits && process.env.NODE_ENV !== 'production') {
    warn(
      'asChild needs exactly one element as its child, so it is ignored. Wrap the content in one element, or remove asChild.',
    );
  }
  return fits;
}
