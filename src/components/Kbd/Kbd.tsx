import type { ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Variant } from '../../props/variants.ts';
import { kbd } from './Kbd.css.ts';

export interface KbdProps extends NativeProps<'kbd'>, AsChildProps, MarginProps {
  /** A step of the type scale. Without it the key follows the text around it. */
  size?: Variant<typeof kbd, 'size'>;
  /**
   * A raised key or a flat one.
   * @default 'classic'
   */
  variant?: Variant<typeof kbd, 'variant', 'Kbd'>;
}

const resolve = createResolver('dz-Kbd', kbd, marginRules);

/** A key or a keyboard shortcut. */
export function Kbd(props: KbdProps): ReactElement {
  return element('kbd', resolve(props));
}
