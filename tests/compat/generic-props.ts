import type * as UI from '../../src/index.ts';

// Our generic props types as an app names them, without an argument, for types.test.ts to list.

/** Stands for a handler that takes fewer values than it is given, such as the setter of a `'a' | 'b'` state. */
export type NarrowHandler = (value: never) => void;

export type BoxProps = UI.BoxProps;
export type ContainerProps = UI.ContainerProps;
export type FlexProps = UI.FlexProps;
export type GridProps = UI.GridProps;
export type HeadingProps = UI.HeadingProps;
export type SectionProps = UI.SectionProps;
export type TextProps = UI.TextProps;
