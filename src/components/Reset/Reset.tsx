import type { ComponentProps, ReactElement } from 'react';
import { element } from '../../props/element.ts';
import { createResolver } from '../../props/resolver.ts';
import { reset } from './Reset.css.ts';

export interface ResetProps extends ComponentProps<'span'> {}

const resolve = createResolver('dz-Reset', reset);

/** Removes the browser's styles from its one child element, and keeps the focus ring. */
export function Reset(props: ResetProps): ReactElement {
  return element('span', resolve({ ...props, asChild: true }));
}
