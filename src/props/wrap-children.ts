import { cloneElement, type ReactNode } from 'react';
import { onlyElement } from './child.ts';

/** Puts a component's inner markup around its content, which under `asChild` is the child's content. */
export function wrapChildren(
  asChild: boolean | undefined,
  children: ReactNode,
  wrap: (content: ReactNode) => ReactNode,
): ReactNode {
  const child = asChild && onlyElement(children);
  return child ? cloneElement(child, undefined, wrap(child.props.children)) : wrap(children);
}
