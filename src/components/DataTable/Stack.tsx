import type { ReactElement } from 'react';
import { element } from '../../props/element.ts';
import { alignmentRules, flexRules, gapRules, heightRules, paddingRules } from '../../props/layout.ts';
import { marginRules } from '../../props/margin.ts';
import { createResolver } from '../../props/resolver.ts';
import { flex } from '../Flex/Flex.css.ts';
import type { FlexProps } from '../Flex/Flex.tsx';

const resolve = createResolver(
  flex,
  flexRules,
  alignmentRules,
  gapRules,
  paddingRules,
  heightRules,
  marginRules,
);

interface Props extends Omit<FlexProps<'div'>, 'as'> {
  as?: 'label';
  className: string;
}

/** A Flex without its public class, so that an app's defaults for Flex leave the table's own layout alone. */
export function Stack({ as, ...props }: Props): ReactElement {
  return element(as || 'div', resolve(props));
}
