'use client';

import type { ReactElement } from 'react';
import { marginRules } from '../../props/margin.ts';
import { createResolver } from '../../props/resolver.ts';
import { radiusRule, type RadiusProps } from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import type { ChoiceItemProps, GroupProps, OneValueProps } from '../../choice/props.ts';
import { Radios } from '../../choice/radios.tsx';
import { useItem } from '../../choice/use-item.ts';
import { followCurrent } from '../../looks/tabs/follow-current.ts';
import { useComposedRefs } from '../../primitives/internal.ts';
import { segment, segmentedControl } from './SegmentedControl.css.ts';

const resolveRoot = createResolver('dz-SegmentedControl', segmentedControl, radiusRule, marginRules);
const resolveItem = createResolver('dz-SegmentedControl-Item', segment);

export interface RootProps extends GroupProps, OneValueProps, RadiusProps {
  /**
   * The height and text size, which match a Button's.
   * @default '2'
   */
  size?: Variant<typeof segmentedControl, 'size'>;
  /**
   * The visual style.
   * @default 'surface'
   */
  variant?: Variant<typeof segmentedControl, 'variant', 'SegmentedControl'>;
}

/** A row of a few short options, of which one stays chosen. */
export function Root(props: RootProps): ReactElement {
  return <Radios {...resolveRoot(props)} ref={useComposedRefs(props.ref, followCurrent)} />;
}

export interface ItemProps extends ChoiceItemProps {}

/** One segment. */
export function Item(props: ItemProps): ReactElement {
  const { checked, buttonProps } = useItem(resolveItem(props));
  return <button role="radio" {...buttonProps} data-state={checked ? 'on' : 'off'} />;
}
