'use client';

import {
  use,
  useRef,
  useState,
  type ComponentProps,
  type CSSProperties,
  type ReactElement,
  type RefObject,
} from 'react';
import { Popper, Presence, useComposedRefs } from '../primitives/internal.ts';
import { Layer, splitHandlers } from './Layer.tsx';
import { boxless } from './portal.css.ts';
import { Portal, SiteContext } from './Portal.tsx';
import { withMotion, type PortalledProps } from './props.ts';
import type { LayerHandlers, LayerOptions } from './types.ts';
import { useDetached } from './use-detached.ts';

/** An element, or anything else that has a box. */
export type Anchor = Pick<Element, 'getBoundingClientRect'>;

export interface FloatingProps extends ComponentProps<typeof Popper.Content>, PortalledProps, LayerHandlers {
  /** The component's name in CSS variables, as in `--radix-tooltip-trigger-width`. */
  name: string;
  layer: LayerOptions;
  /** What it sits against, where that is not the layer's trigger. */
  anchor?: RefObject<Anchor | null>;
}

/** The variables that Radix documents for each component. */
function variablesOf(name: string): CSSProperties {
  const variables: Record<string, string> = {};
  for (const key of ['transform-origin', 'available-width', 'available-height'])
    variables[`--radix-${name}-content-${key}`] = `var(--radix-popper-${key})`;
  for (const key of ['width', 'height'])
    variables[`--radix-${name}-trigger-${key}`] = `var(--radix-popper-anchor-${key})`;
  return variables;
}

function Panel({ name, layer, anchor, forceMount, ...all }: Omit<FloatingProps, 'container'>): ReactElement {
  const [handlers, props] = splitHandlers(all);
  const panel = useRef<HTMLDivElement>(null);
  const against = (anchor ?? layer.trigger) as RefObject<Anchor>;
  const isDetached = useDetached(against, props.hideWhenDetached ?? true);
  const root = use(SiteContext)?.root;
  const [zoom] = useState(() => {
    const parent = root?.parentElement ?? (root?.parentNode as ShadowRoot | undefined)?.host;
    return parent?.currentCSSZoom ?? 1;
  });

  return (
    <Layer {...handlers} {...layer} {...{ panel, forceMount }}>
      {/* Floating UI 1.8 ignores CSS zoom (floating-ui#3032), so its box leaves the page's zoom and the panel takes it up again. */}
      <div className={boxless} style={{ zoom: 1 / zoom, visibility: isDetached ? 'hidden' : undefined }}>
        <Popper.Root>
          <Popper.Anchor virtualRef={against} />
          <Popper.Content
            data-state={layer.open ? 'open' : 'closed'}
            // Not while it animates out: Orca misses a move of focus if the row that had it goes at once.
            inert={layer.kind === 'menu' && !layer.open && forceMount}
            {...props}
            ref={useComposedRefs(props.ref, panel)}
            className={withMotion(props.className ?? '', forceMount)}
            onPlaced={() => {
              props.onPlaced?.();
              // Focus moved in before the panel had its height.
              if (layer.kind === 'menu')
                panel.current?.querySelector(':focus')?.scrollIntoView?.({ block: 'nearest' });
            }}
            collisionPadding={props.collisionPadding ?? 10}
            style={{ ...variablesOf(name), ...(zoom !== 1 && { zoom, '--_zoom': zoom }), ...props.style }}
          />
        </Popper.Root>
      </div>
    </Layer>
  );
}

function InPortal({ container, ...props }: FloatingProps): ReactElement {
  const { layer, anchor } = props;
  return (
    <Portal container={container} trigger={layer.trigger} anchor={anchor}>
      <Panel {...props} />
    </Portal>
  );
}

/** An overlay that sits against its trigger. Nothing is mounted while it is closed, once it has animated out. */
export function Floating(props: FloatingProps): ReactElement {
  return (
    <Presence.Root present={props.layer.open || !!props.forceMount}>
      <InPortal {...props} />
    </Presence.Root>
  );
}
