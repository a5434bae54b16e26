'use client';

import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { Menu } from '../primitives/internal.ts';
import { createResolver } from '../props/resolver.ts';
import { ParentContext, PortalContext, type PortalOptions } from './context.ts';
import { insetRule, type InsetProps } from './items.tsx';
import { menuLabel, menuSeparator } from './menu.css.ts';
import { scopeRules, useOwner } from './scope.ts';
import { arrow } from './surface.css.ts';

const resolveGroup = createResolver(scopeRules);
const resolveLabel = createResolver(menuLabel, insetRule, scopeRules);
const resolveSeparator = createResolver(menuSeparator, scopeRules);
const resolveArrow = createResolver(arrow, scopeRules);

export interface GroupProps extends ComponentProps<typeof Menu.Group> {}

/** Holds related items. Name it with `aria-label` or `aria-labelledby`. */
export function Group(props: GroupProps): ReactElement {
  return <Menu.Group {...resolveGroup(props)} />;
}

export interface RadioGroupProps extends ComponentProps<typeof Menu.RadioGroup> {
  /** The `value` of the chosen item. */
  value?: string;
  /** Called with the `value` of the item that is chosen. */
  onValueChange?: ComponentProps<typeof Menu.RadioGroup>['onValueChange'];
}

/** Holds RadioItems, of which one is chosen. */
export function RadioGroup(props: RadioGroupProps): ReactElement {
  return <Menu.RadioGroup {...resolveGroup(props)} />;
}

export interface LabelProps extends ComponentProps<typeof Menu.Label>, InsetProps {}

/** A heading over some items. It takes no focus. */
export function Label(props: LabelProps): ReactElement {
  return <Menu.Label {...resolveLabel(props)} />;
}

export interface SeparatorProps extends ComponentProps<typeof Menu.Separator> {}

/** A line between items. */
export function Separator(props: SeparatorProps): ReactElement {
  return <Menu.Separator {...resolveSeparator(props)} />;
}

export interface ArrowProps extends ComponentProps<typeof Menu.Arrow> {}

/** Points from the Content that it is in to the trigger. */
export function Arrow(props: ArrowProps): ReactNode {
  return (
    useOwner(ParentContext, 'Content') && (
      <Menu.Arrow aria-hidden width={12} height={6} {...resolveArrow(props)} />
    )
  );
}

export interface PortalProps extends PortalOptions {
  children?: ReactNode;
}

/** Optional, as content portals by itself. It hands its props to the Content or SubContent inside. */
export function Portal(props: PortalProps): ReactElement {
  return <PortalContext value={props}>{props.children}</PortalContext>;
}
