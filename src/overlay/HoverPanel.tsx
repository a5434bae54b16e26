'use client';

import { useEffect, type ComponentProps, type ReactElement } from 'react';
import { composeEventHandlers, useComposedRefs, type Popper } from '../primitives/internal.ts';
import { holds, listen, undoAll, viewOf } from './dom.ts';
import { Floating } from './Floating.tsx';
import type { PortalledProps } from './props.ts';
import type { LayerHandlers } from './types.ts';
import type { Hover } from './use-hover.ts';

export interface HoverPanelProps
  extends Omit<ComponentProps<typeof Popper.Content>, 'onPlaced'>, PortalledProps {
  /** Called on Escape, where `preventDefault()` keeps it open. */
  onEscapeKeyDown?: LayerHandlers['onEscapeKeyDown'];
  /** Called on a press outside, where `preventDefault()` keeps it open. */
  onPointerDownOutside?: LayerHandlers['onPointerDownOutside'];
  /** Called when focus moves outside. */
  onFocusOutside?: LayerHandlers['onFocusOutside'];
  /** Called on a press or focus outside, where `preventDefault()` keeps it open. */
  onInteractOutside?: LayerHandlers['onInteractOutside'];
}

interface OwnProps {
  /** The component's name in CSS variables. */
  name: string;
  hover: Hover;
  open: boolean;
}

/** The positioned panel of a Tooltip or HoverCard. */
export function HoverPanel({ hover, open, ...props }: HoverPanelProps & OwnProps): ReactElement {
  useEffect(() => {
    const trigger = hover.trigger.current;
    // Tabbing to a trigger can itself scroll the page.
    if (!open || !trigger || hover.cause === 'focus') return undefined;
    const onScroll = ({ target }: Event): void => {
      if (hover.cause && holds(target as Node, trigger)) hover.close();
    };
    // A scroll inside a shadow root is not reported outside it.
    return undoAll(
      listen(viewOf(trigger), 'scroll', onScroll),
      listen(trigger.getRootNode(), 'scroll', onScroll),
    );
  }, [open, hover]);

  return (
    <Floating
      {...props}
      ref={useComposedRefs(props.ref, hover.panel)}
      layer={{ kind: 'hint', open, trigger: hover.trigger, onDismiss: () => hover.close() }}
      style={open ? props.style : { pointerEvents: 'none', ...props.style }}
      onPointerEnter={composeEventHandlers(props.onPointerEnter, () => hover.stay())}
      onPointerLeave={composeEventHandlers(props.onPointerLeave, (event) => {
        if (event.pointerType !== 'touch') hover.leave();
      })}
    />
  );
}
