import type { ReactElement } from 'react';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Variant } from '../../props/variants.ts';
import { Text, type TextOwnProps } from '../Text/Text.tsx';
import { link } from './Link.css.ts';

export interface LinkProps extends NativeProps<'a'>, Omit<TextOwnProps, 'align'> {
  /**
   * When the link is underlined. `auto` underlines it inside text, and elsewhere on hover.
   * @default 'auto'
   */
  underline?: Variant<typeof link, 'underline'>;
}

const resolve = createResolver('dz-Link', link);

/** A link in the accent colour. With `asChild` it styles a router's link. */
export function Link(props: LinkProps): ReactElement {
  return <Text as="a" {...resolve(props)} />;
}
