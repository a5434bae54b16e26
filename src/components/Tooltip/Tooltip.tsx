'use client';

import { Slot } from 'radix-ui/slot';
import type { AriaAttributes, ReactElement, ReactNode } from 'react';
import { Popper } from '../../primitives/internal.ts';
import { onlyElement } from '../../props/child.ts';
import type { WidthProps } from '../../props/layout-props.ts';
import { createResolver } from '../../props/resolver.ts';
import { warn } from '../../warn.ts';
import { HoverPanel, type HoverPanelProps } from '../../overlay/HoverPanel.tsx';
import { popper } from '../../looks/panel/panel.css.ts';
import { Portal } from '../../overlay/Portal.tsx';
import { extentRules, type OpenProps } from '../../overlay/props.ts';
import { useHover, type HoverState } from '../../overlay/use-hover.ts';
import { text, textTrigger, tooltip } from './Tooltip.css.ts';

export interface TooltipProps extends Omit<HoverPanelProps, 'content' | 'asChild'>, OpenProps, WidthProps {
  /** What the tooltip says. When it is empty, nothing opens. */
  content: ReactNode;
  /** The trigger: one element that passes on its props and ref, or text. */
  children?: ReactNode;
  /**
   * Milliseconds that the pointer must rest on the trigger.
   * @default 200
   */
  delayDuration?: number;
  /**
   * Milliseconds after any tooltip closes during which this one opens without the delay.
   * @default 300
   */
  skipDelayDuration?: number;
  /**
   * Closes as the pointer leaves the trigger, even toward the tooltip, which WCAG advises against.
   * @default false
   */
  disableHoverableContent?: boolean;
  /**
   * Lets a tap open and close it on a touch screen.
   * @default false
   */
  openOnTap?: boolean;
  /**
   * Points at the trigger.
   * @default true
   */
  arrow?: boolean;
  /**
   * The side of the trigger to open on, if there is room.
   * @default 'top'
   */
  side?: HoverPanelProps['side'];
  /**
   * Which edge lines up with the trigger's.
   * @default 'center'
   */
  align?: HoverPanelProps['align'];
  /**
   * The gap from the trigger, in pixels.
   * @default 4
   */
  sideOffset?: number;
  /**
   * The greatest width.
   * @default '360px'
   */
  maxWidth?: WidthProps['maxWidth'];
}

const resolve = createResolver('dz-Tooltip', popper, tooltip, extentRules);

function Bubble({
  state: { hover, id, open },
  props,
}: {
  state: HoverState;
  props: TooltipProps;
}): ReactElement {
  const {
    content,
    arrow = true,
    side = 'top',
    sideOffset = 4,
    disableHoverableContent,
    defaultOpen: _defaultOpen,
    onOpenChange: _onOpenChange,
    delayDuration: _delayDuration,
    skipDelayDuration: _skipDelayDuration,
    openOnTap: _openOnTap,
    ...rest
  } = props;
  const resolved = resolve(rest);
  return (
    <HoverPanel
      role="tooltip"
      data-state={open ? (hover.cause === 'hover' ? 'delayed-open' : 'instant-open') : 'closed'}
      {...resolved}
      {...{ hover, open, side, sideOffset }}
      id={rest.id ?? id}
      name="tooltip"
      style={disableHoverableContent ? { ...resolved.style, pointerEvents: 'none' } : resolved.style}
    >
      <div className={`dz-Tooltip-Text ${text}`}>{content}</div>
      {arrow && <Popper.Arrow aria-hidden className="dz-Tooltip-Arrow" />}
    </HoverPanel>
  );
}

/** Long enough to cross to the tooltip at an angle. */
const GRACE = 100;

/** A short description of a control, shown on hover and on keyboard focus. */
export function Tooltip(props: TooltipProps): ReactElement {
  const { children, content } = props;
  const isEmpty = !content && content !== 0;
  const state = useHover({
    open: props.open,
    defaultOpen: props.defaultOpen,
    onOpenChange: props.onOpenChange,
    openDelay: props.delayDuration ?? 200,
    closeDelay: props.disableHoverableContent ? 0 : GRACE,
    skipDelay: props.skipDelayDuration ?? 300,
    openOnTap: props.openOnTap,
    disabled: isEmpty,
  });
  const { hover, id, open, isUsed, isFocused } = state;
  const child = onlyElement<AriaAttributes>(children);
  // Closed, it still describes its trigger: as plain text if it can, or else by a hidden copy while that has focus.
  const isPlain = typeof content === 'string' && !child?.props['aria-describedby'];
  const needsCopy = isFocused && !open && !isPlain && !isEmpty;

  // Every Trigger and Close gives its child a `type`.
  if ('type' in props && process.env.NODE_ENV !== 'production') {
    warn(
      'A Tooltip is inside a Trigger, whose props cannot reach the button. Put the Tooltip around the Trigger.',
    );
  }

  // The trigger gets no `data-state`, which would overwrite that of a checkbox or a menu's button.
  return (
    <>
      <Slot
        {...hover.triggerProps()}
        ref={hover.trigger}
        aria-description={isPlain && !isEmpty ? content : undefined}
        {...(open && !isEmpty && { 'aria-describedby': props.id ?? id })}
        {...(needsCopy && { 'aria-describedby': `${id}-copy` })}
      >
        {child ? (
          children
        ) : (
          <span tabIndex={isEmpty ? undefined : 0} className={`dz-Tooltip-Trigger ${textTrigger}`}>
            {children}
          </span>
        )}
      </Slot>
      {(isUsed || props.forceMount) && !isEmpty && <Bubble state={state} props={props} />}
      {needsCopy && (
        <Portal trigger={hover.trigger} container={props.container}>
          <div hidden id={`${id}-copy`}>
            {content}
          </div>
        </Portal>
      )}
    </>
  );
}
