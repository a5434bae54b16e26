import type { MarginProps } from '../props/margin.ts';
import type { ColorProps, RadiusProps } from '../props/scope.ts';
import type { Variant } from '../props/variants.ts';
import type { fieldFrame } from './frame.css.ts';

/** The styling props of every control that wears the field frame. */
export interface FrameProps extends ColorProps, RadiusProps, MarginProps {
  /**
   * The height and text size, which match a Button's.
   * @default '2'
   */
  size?: Variant<typeof fieldFrame, 'size'>;
  /**
   * The look of the frame.
   * @default 'surface'
   */
  variant?: Variant<typeof fieldFrame, 'variant'>;
}
