import type { ComponentProps, ComponentRef, ElementType, Ref, RefObject } from 'react';
import type { PropRules } from './rule.ts';

/** An element's own props, less those that a styling prop of ours replaces. */
export type NativeProps<Type extends ElementType, Replaced extends PropertyKey = never> = Omit<
  ComponentProps<Type>,
  'color' | Replaced
>;

/** `Type` is any element in a wrapper's props, such as `ComponentProps<typeof Text>`. Those take the usual element's. */
type Rendered<Type extends ElementType, Usual extends ElementType> = ElementType extends Type ? Usual : Type;

/** A wrapper's ref is typed for the usual element, whatever `as` it goes on to set. */
type RefTo<Type extends ElementType, Usual extends ElementType> =
  | Ref<ComponentRef<Rendered<Type, Usual>>>
  | RefObject<ComponentRef<Usual> | null>;

export type PolymorphicProps<Type extends ElementType, Own, Usual extends ElementType = 'div'> = Own &
  NativeProps<Rendered<Type, Usual>, keyof Own | 'as' | 'ref'> &
  Partial<Record<'ref', RefTo<Type, Usual>>> & {
    /** The element or component to render. */
    as?: Type;
  };

/** Keeps `as` out of the DOM; the component reads it itself. */
export const asRule: PropRules<'as'> = { as: { resolve: () => '' } };
