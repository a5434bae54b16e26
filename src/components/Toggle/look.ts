import { marginRules, type MarginProps } from '../../props/margin.ts';
import { createResolver, type Resolver } from '../../props/resolver.ts';
import {
  colorRule,
  highContrastRule,
  radiusRule,
  type ColorProps,
  type HighContrastProps,
  type RadiusProps,
} from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { button } from '../Button/Button.css.ts';
import { buttonBase } from '../../looks/button/button.css.ts';
import { toggle } from './Toggle.css.ts';

export interface ToggleLookProps extends ColorProps, HighContrastProps, RadiusProps, MarginProps {
  /**
   * The height, padding and text size, which are those of a Button.
   * @default '2'
   */
  size?: Variant<typeof button, 'size'>;
  /**
   * The look at rest and when pressed.
   * @default 'soft'
   */
  variant?: Variant<typeof toggle, 'variant', 'Toggle'>;
}

/** The resolver of a part that looks like a Toggle, with the variant that it has when none is given. */
export function toggleResolver(part: string, initial?: 'ghost'): Resolver<keyof ToggleLookProps> {
  const look = {
    ...toggle,
    variants: { variant: { ...toggle.variants.variant, ...(initial && { initial }) } },
  };
  return createResolver(
    part,
    buttonBase.base,
    button,
    look,
    colorRule,
    highContrastRule,
    radiusRule,
    marginRules,
  );
}
