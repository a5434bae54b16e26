import type { ReactElement } from 'react';
import type { WidthProps } from '../../props/layout-props.ts';
import { widthRules } from '../../props/width.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, highContrastRule, type ColorProps, type HighContrastProps } from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { dataList, item, label, value } from './DataList.css.ts';

export interface RootProps extends NativeProps<'dl'>, MarginProps {
  /**
   * Puts each label beside its value, or above it.
   * @default 'horizontal'
   */
  orientation?: Variant<typeof dataList, 'orientation'>;
  /**
   * The text size and the space between items.
   * @default '2'
   */
  size?: Variant<typeof dataList, 'size'>;
  /**
   * Removes the empty leading above the first item, below the last, or both.
   * @default 'normal'
   */
  trim?: Variant<typeof dataList, 'trim'>;
}

export interface ItemProps extends NativeProps<'div'> {
  /** Lines the label up with the value. Side by side, they share a baseline unless this is given. */
  align?: Variant<typeof item, 'align'>;
}

export interface LabelProps extends NativeProps<'dt'>, WidthProps, ColorProps, HighContrastProps {}

export interface ValueProps extends NativeProps<'dd'> {}

const resolveRoot = createResolver('dz-DataList', dataList, marginRules);
const resolveItem = createResolver('dz-DataList-Item', item);
const resolveLabel = createResolver('dz-DataList-Label', label, widthRules, colorRule, highContrastRule);
const resolveValue = createResolver('dz-DataList-Value', value);

/** A list of labels and their values. */
export function Root(props: RootProps): ReactElement {
  return <dl {...resolveRoot(props)} />;
}

/** One label and its value. */
export function Item(props: ItemProps): ReactElement {
  return <div {...resolveItem(props)} />;
}

/** Names a value. */
export function Label(props: LabelProps): ReactElement {
  return <dt {...resolveLabel(props)} />;
}

/** The value: text, or anything else. */
export function Value(props: ValueProps): ReactElement {
  return <dd {...resolveValue(props)} />;
}
