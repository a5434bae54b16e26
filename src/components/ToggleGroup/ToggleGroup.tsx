'use client';

import { ToggleGroupItem, ToggleGroup } from 'radix-ui/toggle-group';
import { use, type ReactElement } from 'react';
import { useComposedRefs } from '../../primitives/internal.ts';
import { Part } from '../../primitives/Part.tsx';
import { stopAtFirstItem } from '../../primitives/roving.ts';
import { toggleResolver } from '../Toggle/look.ts';
import {
  groupProps,
  groupResolver,
  InToolbar,
  LookContext,
  useLook,
  type GroupBaseProps,
  type MultipleProps,
  type SingleProps,
  type ToggleItemProps,
} from './group.ts';

interface RootOwnProps extends GroupBaseProps {
  /** Lays the items out in a row or a column, and limits the arrow keys to that axis. */
  orientation?: 'horizontal' | 'vertical';
  /** The reading direction, if it is not the Theme's. */
  dir?: 'ltr' | 'rtl';
  /**
   * Whether the arrow keys wrap round at the ends.
   * @default true
   */
  loop?: boolean;
  /**
   * Makes the group one tab stop, with the arrow keys moving inside it.
   * @default true
   */
  rovingFocus?: boolean;
}

export type RootProps = RootOwnProps & (SingleProps | MultipleProps);

const resolveRoot = groupResolver('dz-ToggleGroup');
const resolveItem = toggleResolver('dz-ToggleGroup-Item');

/** A set of toggles of which one, or several, can be on. */
export function Root(props: RootProps): ReactElement {
  return (
    <Part name="ToggleGroup.Root">
      <LookContext value={useLook(props)}>
        <ToggleGroup
          aria-orientation={props.orientation}
          {...groupProps(props, resolveRoot)}
          ref={useComposedRefs(props.ref, stopAtFirstItem)}
        />
      </LookContext>
    </Part>
  );
}

export interface ItemProps extends ToggleItemProps {}

/** One toggle of the group. */
export function Item(props: ItemProps): ReactElement {
  const isInToolbar = use(InToolbar);
  const { size, variant = isInToolbar ? 'ghost' : undefined } = useLook(props);
  return (
    <Part name="ToggleGroup.Item" inside="Root" fallback={props.children}>
      <ToggleGroupItem {...resolveItem({ ...props, size, variant })} />
    </Part>
  );
}
