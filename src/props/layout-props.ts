import type { OrCss, Responsive } from './responsive.ts';
import type { SignedSpaceStep, SpaceStep } from './utility.ts';

type Space = Responsive<OrCss<SpaceStep>>;
type Offset = Responsive<OrCss<SignedSpaceStep>>;
type Css = Responsive<string>;
type Overflow = Responsive<'visible' | 'hidden' | 'clip' | 'scroll' | 'auto'>;
type Factor = Responsive<OrCss<'0' | '1'>>;
export type Alignment = Responsive<'start' | 'center' | 'end' | 'baseline' | 'stretch'>;

export interface PaddingProps {
  /** Padding on every side: a space step or any CSS length. */
  p?: Space;
  /** Left and right padding. */
  px?: Space;
  /** Top and bottom padding. */
  py?: Space;
  /** Top padding. */
  pt?: Space;
  /** Right padding. */
  pr?: Space;
  /** Bottom padding. */
  pb?: Space;
  /** Left padding. */
  pl?: Space;
  /** Padding on the side where text starts. */
  ps?: Space;
  /** Padding on the side where text ends. */
  pe?: Space;
}

export interface WidthProps {
  /** The width, padding included, as any CSS length. */
  width?: Css;
  /** The least width. */
  minWidth?: Css;
  /** The greatest width. */
  maxWidth?: Css;
}

export interface HeightProps {
  /** The height, padding included, as any CSS length. */
  height?: Css;
  /** The least height. */
  minHeight?: Css;
  /** The greatest height. */
  maxHeight?: Css;
}

export interface GapProps {
  /** Space between children: a space step or any CSS length. */
  gap?: Space;
  /** Space between columns. */
  gapX?: Space;
  /** Space between rows. */
  gapY?: Space;
}

export interface AlignmentProps {
  /** Aligns the children across the main axis. */
  align?: Alignment;
  /** Spreads the children along the main axis. */
  justify?: Responsive<'start' | 'center' | 'end' | 'between'>;
}

export interface LayoutProps extends PaddingProps, WidthProps, HeightProps {
  /** Makes it a query container, whose width the `@` keys of responsive props inside it follow. */
  container?: boolean;
  /** The CSS positioning scheme. */
  position?: Responsive<'static' | 'relative' | 'absolute' | 'fixed' | 'sticky'>;
  /** Offset from every edge: a space step, its negative, or any CSS length. */
  inset?: Offset;
  /** Offset from the top edge. */
  top?: Offset;
  /** Offset from the right edge. */
  right?: Offset;
  /** Offset from the bottom edge. */
  bottom?: Offset;
  /** Offset from the left edge. */
  left?: Offset;
  /** What happens to content that does not fit. */
  overflow?: Overflow;
  /** What happens to content that is too wide. */
  overflowX?: Overflow;
  /** What happens to content that is too tall. */
  overflowY?: Overflow;
  /** Its size in a Flex before growing or shrinking. */
  flexBasis?: Css;
  /** How readily it shrinks in a Flex. */
  flexShrink?: Factor;
  /** Its share of the free space in a Flex. */
  flexGrow?: Factor;
  /** The Grid area that it fills. */
  gridArea?: Css;
  /** The Grid columns that it spans. */
  gridColumn?: Css;
  /** The column line where it starts. */
  gridColumnStart?: Css;
  /** The column line where it ends. */
  gridColumnEnd?: Css;
  /** The Grid rows that it spans. */
  gridRow?: Css;
  /** The row line where it starts. */
  gridRowStart?: Css;
  /** The row line where it ends. */
  gridRowEnd?: Css;
  /** Its own alignment across its parent's main axis. */
  alignSelf?: Alignment;
  /** Its own alignment along its Grid cell. */
  justifySelf?: Alignment;
}
