'use client';

import type { ReactElement } from 'react';
import { marginRules } from '../../props/margin.ts';
import { createResolver } from '../../props/resolver.ts';
import { list } from '../../choice/list.css.ts';
import { listProps, Row } from '../../choice/list.tsx';
import type {
  ArrangedGroupProps,
  ChoiceLookProps,
  GroupItemProps,
  ManyValuesProps,
} from '../../choice/props.ts';
import { CheckboxItem, Checkboxes } from '../../choice/checkboxes.tsx';
import { resolveCheckbox } from '../Checkbox/look.ts';

const resolveRoot = createResolver('dz-CheckboxGroup', list, marginRules);
const resolveItem = createResolver('dz-CheckboxGroup-Item', marginRules);

export interface RootProps extends ArrangedGroupProps, ManyValuesProps, ChoiceLookProps<'CheckboxGroup'> {}

/** A list of options of which any number can be checked. */
export function Root(props: RootProps): ReactElement {
  return <Checkboxes {...listProps(resolveRoot, props)} />;
}

export interface ItemProps extends GroupItemProps {}

/** One option, labelled by its children. Without children it is the bare control, for a layout of your own. */
export function Item(props: ItemProps): ReactElement {
  return (
    <Row
      {...props}
      control={CheckboxItem}
      controlClass="dz-CheckboxGroup-Control"
      resolveItem={resolveItem}
      resolve={resolveCheckbox}
    />
  );
}
