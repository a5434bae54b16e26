import type { ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import { paddingRules } from '../../props/layout.ts';
import { bleedingMarginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { mapResponsive, type Responsive } from '../../props/responsive.ts';
import type { PropRule } from '../../props/rule.ts';
import type { Variant } from '../../props/variants.ts';
import { currentPadding, inset } from './Inset.css.ts';

type Padding = Responsive<'current' | '0'>;

export interface InsetProps extends NativeProps<'div'>, AsChildProps, MarginProps {
  /**
   * The sides on which the content reaches the container's edge.
   * @default 'all'
   */
  side?: Variant<typeof inset, 'side'>;
  /**
   * Whether the content stops at a card's border (`border-box`) or runs under it (`padding-box`).
   * @default 'border-box'
   */
  clip?: Variant<typeof inset, 'clip'>;
  /** Padding on every side, where `current` is the container's own. */
  p?: Padding;
  /** Left and right padding. */
  px?: Padding;
  /** Top and bottom padding. */
  py?: Padding;
  /** Top padding. */
  pt?: Padding;
  /** Right padding. */
  pr?: Padding;
  /** Bottom padding. */
  pb?: Padding;
  /** Left padding. */
  pl?: Padding;
}

function padding(name: keyof typeof paddingRules, ...axes: ('x' | 'y')[]): PropRule {
  const current = axes.map((axis) => currentPadding[axis]).join(' ');
  const toCss = (value: string): string => (value === 'current' ? current : value);
  return {
    resolve: (value, output) => paddingRules[name].resolve(mapResponsive(value as Padding, toCss), output),
  };
}

const resolve = createResolver('dz-Inset', inset, bleedingMarginRules, {
  p: padding('p', 'y', 'x'),
  px: padding('px', 'x'),
  py: padding('py', 'y'),
  pt: padding('pt', 'y'),
  pr: padding('pr', 'x'),
  pb: padding('pb', 'y'),
  pl: padding('pl', 'x'),
});

/** Takes its content out to the edges of the Card, dialog, popover, hover card or table cell around it. */
export function Inset(props: InsetProps): ReactElement {
  return element('div', resolve(props));
}
