import type { ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { wrapping, type WrappingProps } from '../../props/typography.ts';
import { em } from './Em.css.ts';

export interface EmProps extends NativeProps<'em'>, AsChildProps, WrappingProps {}

const resolve = createResolver('dz-Em', em, wrapping);

/** Stresses a word or phrase. */
export function Em(props: EmProps): ReactElement {
  return element('em', resolve(props));
}
