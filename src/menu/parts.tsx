'use client';

import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { Popper, type Menu } from '../primitives/internal.ts';
import { element } from '../props/element.ts';
import { createResolver } from '../props/resolver.ts';
import { named, useMenuName } from './classes.ts';
import { ParentContext, PortalContext, useOwner, type PortalOptions } from './context.ts';
import { insetRule, RadioContext, type InsetProps } from './items.tsx';
import { menuLabel, menuSeparator } from './menu.css.ts';
import { arrow } from './surface.css.ts';

const resolveGroup = createResolver('dz-Menu-Group');
const resolveRadioGroup = createResolver('dz-Menu-RadioGroup');
const resolveLabel = createResolver('dz-Menu-Label', menuLabel, insetRule);
const resolveSeparator = createResolver('dz-Menu-Separator', menuSeparator);
const resolveArrow = createResolver('dz-Menu-Arrow', arrow);

export interface GroupProps extends ComponentProps<typeof Menu.Group> {}

/** Holds related items. Name it with `aria-label` or `aria-labelledby`. */
export function Group(props: GroupProps): ReactElement {
  const name = useMenuName();
  return element('div', { role: 'group', ...named(`dz-${name}-Group`, resolveGroup(props)) });
}

export interface RadioGroupProps extends ComponentProps<typeof Menu.RadioGroup> {
  /** The `value` of the chosen item. */
  value?: string;
  /** Called with the `value` of the item that is chosen. */
  onValueChange?: ComponentProps<typeof Menu.RadioGroup>['onValueChange'];
}

/** Holds RadioItems, of which one is chosen. */
export function RadioGroup({ value, onValueChange, ...props }: RadioGroupProps): ReactElement {
  const name = useMenuName();
  return (
    <RadioContext value={{ value, onValueChange }}>
      {element('div', { role: 'group', ...named(`dz-${name}-RadioGroup`, resolveRadioGroup(props)) })}
    </RadioContext>
  );
}

export interface LabelProps extends ComponentProps<typeof Menu.Label>, InsetProps {}

/** A heading over some items. It takes no focus. */
export function Label(props: LabelProps): ReactElement {
  const name = useMenuName();
  return element('div', named(`dz-${name}-Label`, resolveLabel(props)));
}

export interface SeparatorProps extends ComponentProps<typeof Menu.Separator> {}

/** A line between items. */
export function Separator(props: SeparatorProps): ReactElement {
  const name = useMenuName();
  return element('div', {
    role: 'separator',
    'aria-orientation': 'horizontal',
    ...named(`dz-${name}-Separator`, resolveSeparator(props)),
  });
}

export interface ArrowProps extends ComponentProps<typeof Menu.Arrow> {}

/** Points from the Content that it is in to the trigger. */
export function Arrow(props: ArrowProps): ReactNode {
  const name = useMenuName();
  return (
    useOwner(ParentContext, 'Content') && (
      <Popper.Arrow aria-hidden width={12} height={6} {...named(`dz-${name}-Arrow`, resolveArrow(props))} />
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
