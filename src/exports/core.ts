export { Theme, type ThemeProps } from '../theme/Theme.tsx';
export { ThemeContext, useThemeContext, type ThemeContextValue } from '../theme/context.ts';
export type {
  AccentColor,
  Appearance,
  CustomAccent,
  GrayColor,
  PanelBackground,
  Radius,
  Scaling,
  ThemeSettings,
} from '../theme/types.ts';
export type { LayoutProps } from '../props/layout-props.ts';
export type { MarginProps } from '../props/margin.ts';
export type { Breakpoint, Responsive } from '../props/responsive.ts';
export { Box, type BoxProps } from '../components/Box/Box.tsx';
export { Flex, type FlexProps } from '../components/Flex/Flex.tsx';
export { Grid, type GridProps } from '../components/Grid/Grid.tsx';
export { Container, type ContainerProps } from '../components/Container/Container.tsx';
export { Section, type SectionProps } from '../components/Section/Section.tsx';
export { Text, type TextProps } from '../components/Text/Text.tsx';
export { Heading, type HeadingProps } from '../components/Heading/Heading.tsx';
export { Link, type LinkProps } from '../components/Link/Link.tsx';
export { Code, type CodeProps } from '../components/Code/Code.tsx';
export { Kbd, type KbdProps } from '../components/Kbd/Kbd.tsx';
export { Em, type EmProps } from '../components/Em/Em.tsx';
export { Strong, type StrongProps } from '../components/Strong/Strong.tsx';
export { Quote, type QuoteProps } from '../components/Quote/Quote.tsx';
export { Blockquote, type BlockquoteProps } from '../components/Blockquote/Blockquote.tsx';
export { Button, type ButtonProps } from '../components/Button/Button.tsx';
export { IconButton, type IconButtonProps } from '../components/IconButton/IconButton.tsx';
export { Spinner, type SpinnerProps } from '../components/Spinner/Spinner.tsx';
export { Reset, type ResetProps } from '../components/Reset/Reset.tsx';
export { VisuallyHidden, type VisuallyHiddenProps } from '../components/VisuallyHidden/VisuallyHidden.tsx';
export { AccessibleIcon, type AccessibleIconProps } from '../components/AccessibleIcon/AccessibleIcon.tsx';
export {
  ChevronDownIcon,
  ThickCheckIcon,
  ThickChevronRightIcon,
  ThickDividerHorizontalIcon,
  type IconProps,
} from '../components/Icons/Icons.tsx';
export { Slot, Slottable } from 'radix-ui/slot';
