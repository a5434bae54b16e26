import { type ReactNode } from 'react';
import { onlyElement } from '../../props/child.ts';
import { element } from '../../props/element.ts';
import type { HeightProps, WidthProps } from '../../props/layout-props.ts';
import { heightRules, widthRules } from '../../props/layout.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { wrapText } from '../../props/wrap-text.tsx';
import { skeleton } from './Skeleton.css.ts';

export interface SkeletonProps extends NativeProps<'span'>, WidthProps, HeightProps, MarginProps {
  /**
   * Shows the placeholder in the shape of its children. When false, it shows the children.
   * @default true
   */
  loading?: boolean;
}

const resolve = createResolver('dz-Skeleton', skeleton, widthRules, heightRules, marginRules);

/** Stands in for content that is loading: one element, a run of text, or a box of a given size. */
export function Skeleton({ loading = true, ...props }: SkeletonProps): ReactNode {
  const { children } = props;
  if (!loading) return wrapText(children);
  const asChild = !!onlyElement(children);
  return element('span', { 'aria-hidden': true, inert: true, tabIndex: -1, ...resolve(props), asChild });
}
