import { cloneElement, isValidElement, type ReactNode } from 'react';

/** Puts a component's inner markup around its content, which under `asChild` is the child's content. */
export function wrapChildren(
  asChild: boolean | undefined,
  children: ReactNode,
  wrap: (content: ReactNode) => ReactNode,
): ReactNode {
  if (!asChild || !isValidElement<{ children?: ReactNode }>(children)) return wrap(children);
  return cloneElement(children, undefined, wrap(children.props.children));
}
