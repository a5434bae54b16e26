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
  OneValueProps,
} from '../../choice/props.ts';
import { RadioItem, Radios } from '../../choice/radios.tsx';
import { resolveRadio } from '../Radio/look.ts';

const resolveRoot = createResolver('dz-RadioGroup', list, marginRules);
const resolveItem = createResolver('dz-RadioGroup-Item', marginRules);

export interface RootProps extends ArrangedGroupProps, OneValueProps, ChoiceLookProps<'RadioGroup'> {}

/** A list of options of which one can be chosen. */
export function Root(props: RootProps): ReactElement {
  return <Radios {...listProps(resolveRoot, props)} />;
}

export interface ItemProps extends GroupItemProps {}

/** One option, labelled by its children. Without children it is the bare control, for a layout of your own. */
export function Item(props: ItemProps): ReactElement {
  return (
    <Row
      {...props}
      control={RadioItem}
      controlClass="dz-RadioGroup-Control"
      resolveItem={resolveItem}
      resolve={resolveRadio}
    />
  );
}
