import type { ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, highContrastRule, type ColorProps, type HighContrastProps } from '../../props/scope.ts';
import { weight, wrapping, type WeightProps, type WrappingProps } from '../../props/typography.ts';
import type { Variant } from '../../props/variants.ts';
import { code } from './Code.css.ts';

export interface CodeProps
  extends
    NativeProps<'code'>,
    AsChildProps,
    WeightProps,
    WrappingProps,
    ColorProps,
    HighContrastProps,
    MarginProps {
  /** A step of the type scale. Without it the code follows the text around it. */
  size?: Variant<typeof code, 'size'>;
  /**
   * How much the code stands out.
   * @default 'soft'
   */
  variant?: Variant<typeof code, 'variant', 'Code'>;
}

const resolve = createResolver('dz-Code', code, weight, wrapping, colorRule, highContrastRule, marginRules);

/** A short piece of code inside a sentence. */
export function Code(props: CodeProps): ReactElement {
  return element('code', resolve(props));
}
