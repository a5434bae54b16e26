'use client';

import { Portal } from 'radix-ui/portal';
import {
  useEffect,
  useRef,
  useState,
  type ComponentProps,
  type CSSProperties,
  type ReactElement,
  type RefObject,
} from 'react';
import {
  composeEventHandlers,
  DismissableLayer,
  FocusScope,
  Popper,
  Presence,
  useComposedRefs,
} from '../primitives/internal.ts';
import { withMotion, withPopperVariables, type PortalledProps } from './props.ts';
import { ThemeScope } from './ThemeScope.tsx';
import type { Hover } from './use-hover.ts';

type LayerProps = ComponentProps<typeof DismissableLayer.Root>;

export interface HoverPanelProps
  extends Omit<ComponentProps<typeof Popper.Content>, 'onPlaced'>, PortalledProps {
  /** Called on Escape, where `preventDefault()` keeps it open. */
  onEscapeKeyDown?: LayerProps['onEscapeKeyDown'];
  /** Called on a press outside, where `preventDefault()` keeps it open. */
  onPointerDownOutside?: LayerProps['onPointerDownOutside'];
  /** Called when focus moves outside. */
  onFocusOutside?: LayerProps['onFocusOutside'];
  /** Called on a press or focus outside, where `preventDefault()` keeps it open. */
  onInteractOutside?: LayerProps['onInteractOutside'];
}

interface OwnProps {
  /** The primitive's name in CSS variables. */
  name: string;
  hover: Hover;
  open: boolean;
  className: string;
}

/** The positioned panel of a Tooltip or HoverCard, which mounts only once it is needed. */
export function HoverPanel({
  name,
  hover,
  open,
  container,
  forceMount,
  onEscapeKeyDown,
  onPointerDownOutside,
  onFocusOutside,
  onInteractOutside,
  ...props
}: HoverPanelProps & OwnProps): ReactElement {
  const [panel, setPanel] = useState<HTMLDivElement | null>(null);
  const ref = useComposedRefs(props.ref, hover.panel, setPanel);
  const pressInside = useRef<Event>(undefined);
  FocusScope.useFocusScopeBranch(panel);

  useEffect(() => {
    // Tabbing to a trigger can itself scroll the page.
    if (!open || hover.cause === 'focus') return undefined;
    const onScroll = ({ target }: Event): void => {
      if (hover.cause && (target as Node).contains(hover.trigger.current)) hover.close();
    };
    document.addEventListener('scroll', onScroll, true);
    return () => document.removeEventListener('scroll', onScroll, true);
  }, [open, hover]);

  return (
    <Popper.Root>
      <Popper.Anchor virtualRef={hover.trigger as RefObject<HTMLElement>} />
      <Presence.Root present={open || !!forceMount}>
        <Portal asChild container={container}>
          <ThemeScope>
            <Popper.Content
              {...props}
              ref={ref}
              className={withMotion(props.className, forceMount)}
              collisionPadding={props.collisionPadding ?? 10}
              style={withPopperVariables(name, {
                // A modal dialog around turns pointer events off for the rest of the page.
                pointerEvents: open ? 'auto' : 'none',
                ...props.style,
              } satisfies CSSProperties)}
              onPointerEnter={composeEventHandlers(props.onPointerEnter, () => hover.stay())}
              onPointerLeave={composeEventHandlers(props.onPointerLeave, (event) => {
                if (event.pointerType !== 'touch') hover.leave();
              })}
              onPointerDownCapture={(event) => {
                props.onPointerDownCapture?.(event);
                pressInside.current = event.nativeEvent;
              }}
            />
          </ThemeScope>
        </Portal>
      </Presence.Root>
      {/* Apart from the panel, so that one that is fading or force-mounted does not take a dialog's Escape. */}
      {open && panel && (
        <Portal asChild container={container}>
          <DismissableLayer.Root
            hidden
            onEscapeKeyDown={onEscapeKeyDown}
            onFocusOutside={composeEventHandlers(onFocusOutside, (event) => event.preventDefault())}
            onPointerDownOutside={(event) => {
              if (event.detail.originalEvent === pressInside.current) return event.preventDefault();
              onPointerDownOutside?.(event);
              // The trigger deals with its own presses.
              if (hover.trigger.current?.contains(event.target as Node)) event.preventDefault();
            }}
            onInteractOutside={(event) => {
              if (event.detail.originalEvent !== pressInside.current) onInteractOutside?.(event);
            }}
            onDismiss={() => hover.close()}
          />
        </Portal>
      )}
    </Popper.Root>
  );
}
