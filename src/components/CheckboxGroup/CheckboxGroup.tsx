'use client';

import type { ReactElement } from 'react';
import { listProps, Row } from '../../choice/list.tsx';
import type {
  ArrangedGroupProps,
  ChoiceLookProps,
  GroupItemProps,
  ManyValuesProps,
} from '../../choice/props.ts';
import { CheckboxItem, Checkboxes } from '../../choice/checkboxes.tsx';
import { resolveCheckbox } from '../Checkbox/look.ts';

export interface RootProps extends ArrangedGroupProps, ManyValuesProps, ChoiceLookProps {}

/** A list of options of which any number can be checked. */
export function Root(props: RootProps): ReactElement {
  return <Checkboxes {...listProps(props)} />;
}

export interface ItemProps extends GroupItemProps {}

/** One option, labelled by its children. Without children it is the bare control, for a layout of your own. */
export function Item(props: ItemProps): ReactElement {
  return <Row {...props} control={CheckboxItem} resolve={resolveCheckbox} />;
}
