import { Children, cloneElement, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import type { Props } from './rule.ts';

/** The elements among `children`, each with a key, and with fragments opened, so that they can be counted. */
export function itemsOf(children: ReactNode, prefix = ''): ReactElement<Props>[] {
  return Children.toArray(children).flatMap((child) => {
    if (!isValidElement<Props>(child)) return [];
    const key = `${prefix}${child.key}`;
    return child.type === Fragment
      ? itemsOf(child.props.children as ReactNode, key)
      : cloneElement(child, { key });
  });
}
