'use client';

import { Slot } from 'radix-ui/slot';
import { createContext, use, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { onlyElement } from '../../props/child.ts';
import { element, type AsChildProps } from '../../props/element.ts';
import type { HeightProps, WidthProps } from '../../props/layout-props.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Variant } from '../../props/variants.ts';
import { warn } from '../../warn.ts';
import { floatingCard } from '../../looks/panel/card.css.ts';
import { HoverPanel, type HoverPanelProps } from '../../overlay/HoverPanel.tsx';
import { panel, popper } from '../../looks/panel/panel.css.ts';
import { extentRules, type CardPlacementProps, type OpenProps } from '../../overlay/props.ts';
import { useHover, type HoverState } from '../../overlay/use-hover.ts';

const Context = createContext<HoverState | undefined>(undefined);

function useRoot(): HoverState | undefined {
  const state = use(Context);
  if (!state && process.env.NODE_ENV !== 'production')
    warn('A part of HoverCard has no HoverCard.Root above it, so it does nothing. Put it inside one.');
  return state;
}

export interface RootProps extends OpenProps {
  children?: ReactNode;
  /**
   * Milliseconds of hover or keyboard focus before it opens.
   * @default 200
   */
  openDelay?: number;
  /**
   * Milliseconds after the pointer leaves before it closes.
   * @default 150
   */
  closeDelay?: number;
}

/** A preview of what a link leads to. Touch and screen readers never see it, so keep nothing only here. */
export function Root({ children, openDelay = 200, closeDelay = 150, ...props }: RootProps): ReactElement {
  return <Context value={useHover({ ...props, openDelay, closeDelay })}>{children}</Context>;
}

export interface TriggerProps extends ComponentProps<'a'>, AsChildProps {}

/** Makes its child, usually a link, show the card. */
export function Trigger(props: TriggerProps): ReactElement {
  const state = useRoot();
  return (
    <Slot
      {...state?.hover.triggerProps()}
      ref={state?.hover.trigger}
      data-state={state?.open ? 'open' : 'closed'}
    >
      {element('a', { ...props, asChild: !!onlyElement(props.children) })}
    </Slot>
  );
}

export interface ContentProps
  extends Omit<HoverPanelProps, keyof CardPlacementProps>, CardPlacementProps, WidthProps, HeightProps {
  /**
   * The padding and corner radius.
   * @default '2'
   */
  size?: Variant<typeof floatingCard, 'size'>;
  /**
   * The greatest width.
   * @default '480px'
   */
  maxWidth?: WidthProps['maxWidth'];
}

const resolve = createResolver('dz-HoverCard-Content', panel, popper, floatingCard, extentRules);

/** The card, with its portal. */
export function Content(props: ContentProps): ReactElement | null {
  const state = useRoot();
  if (!state || !(state.isUsed || props.forceMount)) return null;
  return (
    <HoverPanel
      {...resolve(props)}
      name="hover-card"
      hover={state.hover}
      open={state.open}
      align={props.align ?? 'start'}
      sideOffset={props.sideOffset ?? 8}
    />
  );
}
