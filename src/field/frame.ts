import type { WidthProps } from '../props/layout-props.ts';
import { widthRules } from '../props/width.ts';
import type { MarginProps } from '../props/margin.ts';
import type { PropRules } from '../props/rule.ts';
import type { ColorProps, RadiusProps } from '../props/scope.ts';
import type { Variant } from '../props/variants.ts';
import type { fieldFrame } from './frame.css.ts';

/** The styling props of every control that wears the field frame. */
export interface FrameProps<Name extends string = never> extends ColorProps, RadiusProps, MarginProps {
  /**
   * The height and text size, which match a Button's.
   * @default '2'
   */
  size?: Variant<typeof fieldFrame, 'size'>;
  /**
   * The look of the frame.
   * @default 'surface'
   */
  variant?: Variant<typeof fieldFrame, 'variant', Name>;
}

export interface FrameWidthProps extends Omit<WidthProps, 'width'> {
  /** The width of the frame, as any CSS length or a number of pixels. */
  width?: WidthProps['width'] | number;
}

/** An input's own `width` may be a number, so a frame takes one too. */
export const frameWidthRules: PropRules<keyof WidthProps> = {
  ...widthRules,
  width: {
    resolve: (value, output) =>
      widthRules.width.resolve(typeof value === 'number' ? `${value}px` : value, output),
  },
};
