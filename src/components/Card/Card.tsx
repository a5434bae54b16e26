import type { ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import { bleedingMarginRules, marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Variant } from '../../props/variants.ts';
import { card, cardLook } from './Card.css.ts';

export interface CardProps extends NativeProps<'div'>, AsChildProps, MarginProps {
  /**
   * The padding and corner radius.
   * @default '1'
   */
  size?: Variant<typeof card, 'size'>;
  /**
   * An edged panel, a raised one, or none, with the content lined up with its neighbours.
   * @default 'surface'
   */
  variant?: Variant<typeof cardLook, 'variant', 'Card'>;
}

const resolve = createResolver('dz-Card', cardLook, card, marginRules);
const resolveGhost = createResolver('dz-Card', cardLook, card, bleedingMarginRules);

/** Groups related content on a panel. With `asChild` around a link, button or label it answers the pointer. */
export function Card(props: CardProps): ReactElement {
  return element('div', props.variant === 'ghost' ? resolveGhost(props) : resolve(props));
}
