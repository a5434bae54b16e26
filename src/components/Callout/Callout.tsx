import type { ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, highContrastRule, type ColorProps, type HighContrastProps } from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { Text as BaseText, type TextOwnProps } from '../Text/Text.tsx';
import { callout, calloutIcon, calloutText } from './Callout.css.ts';

export interface RootProps
  extends NativeProps<'div'>, AsChildProps, ColorProps, HighContrastProps, MarginProps {
  /**
   * The padding and text size.
   * @default '2'
   */
  size?: Variant<typeof callout, 'size'>;
  /**
   * How the callout is set off from the page.
   * @default 'soft'
   */
  variant?: Variant<typeof callout, 'variant', 'Callout'>;
}

export interface IconProps extends NativeProps<'div'> {}

export interface TextProps extends NativeProps<'p'>, Omit<TextOwnProps, 'asChild'> {}

const resolveRoot = createResolver('dz-Callout', callout, colorRule, highContrastRule, marginRules);
const resolveIcon = createResolver('dz-Callout-Icon', calloutIcon);
const resolveText = createResolver('dz-Callout-Text', calloutText);

/** A short message that stands out. Give it `role="alert"` when it appears in answer to an action. */
export function Root(props: RootProps): ReactElement {
  return element('div', resolveRoot(props));
}

/** Holds an icon level with the first line of text. */
export function Icon(props: IconProps): ReactElement {
  return <div {...resolveIcon(props)} />;
}

/** A paragraph of the message, sized by the callout. */
export function Text(props: TextProps): ReactElement {
  return <BaseText as="p" {...resolveText(props)} />;
}
