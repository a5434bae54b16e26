import type { ReactElement, ReactNode } from 'react';
import type { HeightProps, PaddingProps } from '../../props/layout-props.ts';
import { heightRules, paddingRules } from '../../props/layout.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, type ColorProps } from '../../props/scope.ts';
import { Avatar } from '../Avatar/Avatar.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { Heading } from '../Heading/Heading.tsx';
import { Text } from '../Text/Text.tsx';
import { emptyState } from './EmptyState.css.ts';

export interface EmptyStateProps
  extends NativeProps<'div', 'title'>, ColorProps, HeightProps, PaddingProps, MarginProps {
  /** An icon, shown on a tint above the title. */
  icon?: ReactNode;
  /** What is missing, in a few words. */
  title?: ReactNode;
  /**
   * The title's level in the outline of the page.
   * @default 'h2'
   */
  titleAs?: 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6';
  /** Why it is missing, or what to do about it. */
  description?: ReactNode;
  /** The actions, such as a Button that creates the first item. */
  children?: ReactNode;
}

const resolve = createResolver(
  'dz-EmptyState',
  emptyState,
  colorRule,
  heightRules,
  paddingRules,
  marginRules,
);

/** Stands in for a list or a page that has nothing to show. */
export function EmptyState({
  icon,
  title,
  titleAs = 'h2',
  description,
  children,
  ...props
}: EmptyStateProps): ReactElement {
  return (
    <div {...resolve(props)}>
      {icon && (
        <Avatar className="dz-EmptyState-Icon" aria-hidden size="4" variant="soft" mb="3" fallback={icon} />
      )}
      {title && (
        <Heading className="dz-EmptyState-Title" as={titleAs} size="4">
          {title}
        </Heading>
      )}
      {description && (
        <Text className="dz-EmptyState-Description" as="p" size="2" color="gray">
          {description}
        </Text>
      )}
      {children && (
        <Flex className="dz-EmptyState-Actions" wrap="wrap" align="center" justify="center" gap="3" mt="4">
          {children}
        </Flex>
      )}
    </div>
  );
}
