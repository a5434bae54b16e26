import type { ReactElement } from 'react';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule } from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import type { AccentColor } from '../../theme/types.ts';
import { separator } from './Separator.css.ts';

export interface SeparatorProps extends NativeProps<'span'>, MarginProps {
  /**
   * The direction of the line.
   * @default 'horizontal'
   */
  orientation?: Variant<typeof separator, 'orientation'>;
  /**
   * The length, where 4 fills the container.
   * @default '1'
   */
  size?: Variant<typeof separator, 'size'>;
  /**
   * The colour of the line.
   * @default 'gray'
   */
  color?: AccentColor;
  /**
   * Keeps the line from screen readers. Turn it off where the line divides the content in meaning.
   * @default true
   */
  decorative?: boolean;
}

const resolve = createResolver('dz-Separator', separator, colorRule, marginRules);

/** A line between pieces of content. */
export function Separator({ decorative = true, ...props }: SeparatorProps): ReactElement {
  if (decorative) return <span {...resolve(props)} />;
  const orientation = props.orientation === 'vertical' ? 'vertical' : undefined;
  return <span role="separator" aria-orientation={orientation} {...resolve(props)} />;
}
