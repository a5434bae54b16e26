import type { ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { wrapping, type WrappingProps } from '../../props/typography.ts';
import { quote } from './Quote.css.ts';

export interface QuoteProps extends NativeProps<'q'>, AsChildProps, WrappingProps {}

const resolve = createResolver('dz-Quote', quote, wrapping);

/** A short quotation inside a sentence. */
export function Quote(props: QuoteProps): ReactElement {
  return element('q', resolve(props));
}
