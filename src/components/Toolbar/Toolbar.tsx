'use client';

import {
  ToolbarButton,
  ToolbarLink,
  Toolbar,
  ToolbarSeparator,
  ToolbarToggleGroup,
  ToolbarToggleItem,
} from 'radix-ui/toolbar';
import type { ReactElement } from 'react';
import type { AsChildProps } from '../../props/element.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, highContrastRule, radiusRule } from '../../props/scope.ts';
import { Button as StyledButton, type ButtonProps as StyledButtonProps } from '../Button/Button.tsx';
import { useComposedRefs } from '../../primitives/internal.ts';
import { Part } from '../../primitives/Part.tsx';
import { stopAtFirstItem } from '../../primitives/roving.ts';
import { toggleResolver, type ToggleLookProps } from '../Toggle/look.ts';
import {
  groupProps,
  groupResolver,
  InToolbar,
  LookContext,
  useLook,
  type GroupBaseProps,
  type MultipleProps,
  type SingleProps,
  type ToggleItemProps as ItemProps,
} from '../ToggleGroup/group.ts';
import { separator, toolbar } from './Toolbar.css.ts';

export interface RootProps extends NativeProps<'div', 'dir'>, AsChildProps, ToggleLookProps {
  /**
   * The look of the buttons and toggles inside.
   * @default 'ghost'
   */
  variant?: ToggleLookProps['variant'];
  /**
   * The axis of the layout and of the arrow keys.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical';
  /** The reading direction, if it is not the Theme's. */
  dir?: 'ltr' | 'rtl';
  /**
   * Whether the arrow keys wrap round at the ends.
   * @default true
   */
  loop?: boolean;
}

const resolveRoot = groupResolver(`dz-Toolbar ${toolbar}`);
const resolveGroup = groupResolver('dz-Toolbar-ToggleGroup');
const resolveButton = toggleResolver('dz-Toolbar-Button', 'ghost');
const resolveLink = toggleResolver('dz-Toolbar-Link', 'ghost');
const resolveItem = toggleResolver('dz-Toolbar-ToggleItem', 'ghost');
const resolveOther = createResolver('dz-Toolbar-Button');

/** A row of controls that is one tab stop, with the arrow keys moving inside it. */
export function Root({ size, variant, ...props }: RootProps): ReactElement {
  return (
    <Part name="Toolbar.Root">
      <LookContext value={useLook({ size, variant })}>
        <InToolbar value>
          <Toolbar {...resolveRoot(props)} ref={useComposedRefs(props.ref, stopAtFirstItem)} />
        </InToolbar>
      </LookContext>
    </Part>
  );
}

export interface ButtonProps extends NativeProps<'button'>, Omit<ToggleLookProps, 'variant'> {
  /** Makes it a Button of this variant, to stand out from the rest of the toolbar. */
  variant?: Exclude<StyledButtonProps['variant'], 'ghost'>;
  /** Adds the child to the toolbar with the look it already has, as for a Select's trigger. */
  asChild?: boolean;
}

const resolveScope = createResolver(
  'dz-Toolbar-Button',
  colorRule,
  highContrastRule,
  radiusRule,
  marginRules,
);

/** An action in the toolbar. */
export function Button({ variant, size, ...props }: ButtonProps): ReactElement {
  const look = useLook({ size });
  return (
    <Part name="Toolbar.Button" inside="Root" fallback={props.children}>
      {variant && !props.asChild ? (
        <ToolbarButton asChild disabled={props.disabled}>
          <StyledButton {...resolveOther(props)} size={look.size} variant={variant} />
        </ToolbarButton>
      ) : (
        <ToolbarButton {...(props.asChild ? resolveScope(props) : resolveButton({ ...props, ...look }))} />
      )}
    </Part>
  );
}

export interface LinkProps extends NativeProps<'a'>, AsChildProps, ToggleLookProps {
  /**
   * The look, if it is not the toolbar's.
   * @default 'ghost'
   */
  variant?: ToggleLookProps['variant'];
}

/** A link in the toolbar, which looks like its buttons. */
export function Link(props: LinkProps): ReactElement {
  return (
    <Part name="Toolbar.Link" inside="Root" fallback={props.children}>
      <ToolbarLink {...resolveLink({ ...props, ...useLook(props) })} />
    </Part>
  );
}

export type ToggleGroupProps = GroupBaseProps & (SingleProps | MultipleProps);

/** A set of toggles in the toolbar of which one, or several, can be on. */
export function ToggleGroup(props: ToggleGroupProps): ReactElement {
  return (
    <Part name="Toolbar.ToggleGroup" inside="Root" fallback={props.children}>
      <LookContext value={useLook(props)}>
        {/* The primitive would make this a second toolbar inside the first. */}
        <ToolbarToggleGroup
          {...(props.type === 'multiple' && { role: 'group' })}
          {...groupProps(props, resolveGroup)}
        />
      </LookContext>
    </Part>
  );
}

export interface ToggleItemProps extends ItemProps {
  /**
   * The look, if it is not the toolbar's.
   * @default 'ghost'
   */
  variant?: ToggleLookProps['variant'];
}

/** One toggle of a `Toolbar.ToggleGroup`. */
export function ToggleItem(props: ToggleItemProps): ReactElement {
  return (
    <Part name="Toolbar.ToggleItem" inside="Root ToggleGroup" fallback={props.children}>
      <ToolbarToggleItem {...resolveItem({ ...props, ...useLook(props) })} />
    </Part>
  );
}

export interface SeparatorProps extends NativeProps<'div'>, AsChildProps, MarginProps {}

const resolveSeparator = createResolver('dz-Toolbar-Separator', separator, marginRules);

/** A line between groups of controls. */
export function Separator(props: SeparatorProps): ReactElement {
  return (
    <Part name="Toolbar.Separator" inside="Root">
      <ToolbarSeparator {...resolveSeparator(props)} />
    </Part>
  );
}
