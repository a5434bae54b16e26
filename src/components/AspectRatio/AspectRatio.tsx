import type { ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { warn } from '../../warn.ts';
import { content, frame } from './AspectRatio.css.ts';

export interface AspectRatioProps extends NativeProps<'div'>, AsChildProps {
  /**
   * The width divided by the height, as in `16 / 9`.
   * @default 1
   */
  ratio?: number;
}

const resolve = createResolver('dz-AspectRatio', content);

/** Fills the available width, and keeps its height in proportion. */
export function AspectRatio({ ratio = 1, ...props }: AspectRatioProps): ReactElement {
  const isValid = ratio > 0 && ratio < Infinity;
  if (!isValid && process.env.NODE_ENV !== 'production') {
    warn(`${ratio} is not a valid ratio, so 1 is used. Give a number above zero, as in ratio={16 / 9}.`);
  }
  return (
    <div className={`dz-AspectRatio-Frame ${frame}`} style={{ aspectRatio: isValid ? ratio : 1 }}>
      {element('div', resolve(props))}
    </div>
  );
}
