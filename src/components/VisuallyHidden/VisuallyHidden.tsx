import type { ComponentProps, ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import { createResolver } from '../../props/resolver.ts';
import { hidden } from './VisuallyHidden.css.ts';

export interface VisuallyHiddenProps extends ComponentProps<'span'>, AsChildProps {}

const resolve = createResolver('dz-VisuallyHidden', hidden);

/** Content for screen readers alone. */
export function VisuallyHidden(props: VisuallyHiddenProps): ReactElement {
  return element('span', resolve(props));
}
