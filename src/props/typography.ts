import type { Variant } from './variants.ts';
import { textAlign, textColor, trim, weight, wrapping } from './utilities/typography.css.ts';

export interface WeightProps {
  /** The font weight. */
  weight?: Variant<typeof weight, 'weight'>;
}

export interface TextAlignProps {
  /** Aligns the lines of text. */
  align?: Variant<typeof textAlign, 'align'>;
}

export interface TrimProps {
  /** Removes the empty leading above the first line, below the last, or both. */
  trim?: Variant<typeof trim, 'trim'>;
}

export interface WrappingProps {
  /** How lines break. */
  wrap?: Variant<typeof wrapping, 'wrap'>;
  /** Keeps the text on one line, and ends what does not fit with an ellipsis. */
  truncate?: boolean;
}
export { textAlign, textColor, trim, weight, wrapping };
