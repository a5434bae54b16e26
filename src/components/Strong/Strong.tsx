import type { ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { wrapping, type WrappingProps } from '../../props/typography.ts';
import { strong } from './Strong.css.ts';

export interface StrongProps extends NativeProps<'strong'>, AsChildProps, WrappingProps {}

const resolve = createResolver('dz-Strong', strong, wrapping);

/** Marks text as important. */
export function Strong(props: StrongProps): ReactElement {
  return element('strong', resolve(props));
}
