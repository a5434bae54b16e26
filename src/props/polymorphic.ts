import type { ComponentProps, ElementType } from 'react';
import type { PropRules } from './rule.ts';

/** An element's own props, less those that a styling prop of ours replaces. */
export type NativeProps<Type extends ElementType, Replaced extends PropertyKey = never> = Omit<
  ComponentProps<Type>,
  'color' | Replaced
>;

export type PolymorphicProps<Type extends ElementType, Own> = Own &
  NativeProps<Type, keyof Own | 'as'> & {
    /** The element or component to render. */
    as?: Type;
  };

/** Keeps `as` out of the DOM; the component reads it itself. */
export const asRule: PropRules<'as'> = { as: { resolve: () => '' } };
