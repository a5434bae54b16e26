import { type ReactElement, type ReactNode } from 'react';
import { onlyElement } from '../../props/child.ts';
import { element, type AsChildProps } from '../../props/element.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import {
  colorRule,
  highContrastRule,
  radiusRule,
  type ColorProps,
  type HighContrastProps,
  type RadiusProps,
} from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { wrapChildren } from '../../props/wrap-children.ts';
import { avatar, initials, oneLetter, picture } from './Avatar.css.ts';
import { Picture, type PictureProps } from './Picture.tsx';

const IMAGE_PROPS = [
  'src',
  'srcSet',
  'sizes',
  'alt',
  'width',
  'height',
  'loading',
  'decoding',
  'fetchPriority',
  'crossOrigin',
  'referrerPolicy',
  'useMap',
  'draggable',
  'onLoad',
  'onError',
  'onLoadingStatusChange',
] as const;

type ImageProps = Pick<PictureProps, (typeof IMAGE_PROPS)[number]>;

export interface AvatarProps
  extends
    NativeProps<'span', keyof ImageProps>,
    ImageProps,
    AsChildProps,
    ColorProps,
    HighContrastProps,
    RadiusProps,
    MarginProps {
  /** The address of the picture. */
  src?: ImageProps['src'];
  /** Names the person or thing, whether the picture or the fallback is showing. */
  alt?: string;
  /** Shown when there is no picture, or it fails or is slow: usually initials or an icon. */
  fallback: NonNullable<ReactNode>;
  /**
   * The width and height.
   * @default '3'
   */
  size?: Variant<typeof avatar, 'size'>;
  /**
   * How much the fallback stands out.
   * @default 'soft'
   */
  variant?: Variant<typeof avatar, 'variant', 'Avatar'>;
}

const resolve = createResolver('dz-Avatar', avatar, colorRule, highContrastRule, radiusRule, marginRules);

/** The picture of a person or an organisation. Image attributes go to the picture, and the rest to its frame. */
export function Avatar({ fallback, children, ...props }: AvatarProps): ReactElement {
  const frame: Record<string, unknown> = resolve(props);
  const image: Record<string, unknown> = {};
  for (const name of IMAGE_PROPS) {
    if (frame[name] !== undefined) image[name] = frame[name];
    delete frame[name];
  }
  const { src, srcSet, alt, asChild } = props;
  const naming = alt ? { role: 'img', 'aria-label': alt } : { 'aria-hidden': alt === '' || undefined };
  // A label is not allowed on a span without a role.
  const role = !asChild && (props['aria-label'] || props['aria-labelledby']) ? 'img' : undefined;

  const isOneLetter = typeof fallback === 'string' && fallback.length === 1;
  const content = (
    <Picture
      key={`${src} ${srcSet}`}
      className={`dz-Avatar-Image ${picture}`}
      {...image}
      src={src || undefined}
    >
      <span className={`dz-Avatar-Fallback ${initials} ${isOneLetter ? oneLetter : ''}`} {...naming}>
        {fallback}
      </span>
    </Picture>
  );
  return element('span', {
    ...(role && { role }),
    ...frame,
    asChild: asChild && !!onlyElement(children),
    children: wrapChildren(asChild, children, () => content),
  });
}
