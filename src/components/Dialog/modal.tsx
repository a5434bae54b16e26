'use client';

import type { DialogContent } from 'radix-ui/dialog';
import { useRef, type ComponentProps, type MouseEvent, type ReactElement, type Ref } from 'react';
import type { padded } from '../../looks/panel/padded.css.ts';
import { Layer, splitHandlers } from '../../overlay/Layer.tsx';
import { Portal } from '../../overlay/Portal.tsx';
import { withMotion, type PortalledProps } from '../../overlay/props.ts';
import type { LayerOptions } from '../../overlay/types.ts';
import { Presence, useComposedRefs } from '../../primitives/internal.ts';
import { withoutScope } from '../../primitives/scope.ts';
import { element, type AsChildProps } from '../../props/element.ts';
import type { HeightProps, WidthProps } from '../../props/layout-props.ts';
import type { Variant } from '../../props/variants.ts';
import { checkParts } from './check-parts.ts';
import type { DialogState } from './family.tsx';
import { LabelContext, useLabels } from './labels.ts';
import { backdrop, type dialog } from './modal.css.ts';

// The window and backdrop of Dialog and AlertDialog.

type PrimitiveContentProps = Omit<ComponentProps<typeof DialogContent>, 'forceMount'>;

export interface ModalProps
  extends PrimitiveContentProps, AsChildProps, PortalledProps, WidthProps, HeightProps {
  /**
   * The padding and corner radius.
   * @default '3'
   */
  size?: Variant<typeof padded, 'size'>;
  /**
   * Where it sits between the top and bottom of the screen.
   * @default 'center'
   */
  align?: Variant<typeof dialog, 'align'>;
  /**
   * The greatest width.
   * @default '600px'
   */
  maxWidth?: WidthProps['maxWidth'];
  /** Called on Escape, where `preventDefault()` keeps it open. */
  onEscapeKeyDown?: PrimitiveContentProps['onEscapeKeyDown'];
  /** Called before focus moves in, which `preventDefault()` stops. */
  onOpenAutoFocus?(this: void, event: Event): void;
  /** Called before focus returns, which `preventDefault()` stops. */
  onCloseAutoFocus?(this: void, event: Event): void;
}

/** A press on the backdrop would otherwise leave nothing focused in a dialog that stays open. */
function keepFocus(event: MouseEvent): void {
  if (event.target === event.currentTarget) event.preventDefault();
}

interface WindowProps {
  state: DialogState;
  /** Content's props, with those for styling resolved. */
  content: PrimitiveContentProps & PortalledProps & { className: string };
  overlayClass: string;
  layer?: Partial<LayerOptions>;
  /** For the backdrop, whose exit animation the unmounting waits for. */
  ref?: Ref<HTMLDivElement>;
}

function Window({ state, content, overlayClass, layer, ref }: WindowProps): ReactElement {
  const [handlers, { container, forceMount, ...props }] = splitHandlers(withoutScope(content));
  const { open, close, id, trigger } = state;
  const panel = useRef<HTMLDivElement>(null);
  const overlay = useRef<HTMLDivElement>(null);
  const [labels, addLabel] = useLabels(props);
  const check = process.env.NODE_ENV === 'production' ? undefined : checkParts;
  const attributes = {
    role: 'dialog',
    id,
    tabIndex: -1,
    'data-state': open ? 'open' : 'closed',
    ...props,
    ...labels,
    ref: useComposedRefs(props.ref, labels.ref, panel, check),
    className: withMotion(props.className, forceMount),
  };
  return (
    <Portal {...{ container, trigger }}>
      <div
        ref={useComposedRefs(ref, overlay)}
        className={`${overlayClass} ${backdrop}`}
        data-state={attributes['data-state']}
        onMouseDown={keepFocus}
      >
        <Layer
          kind="dialog"
          modal
          backdrop={overlay}
          onDismiss={close}
          {...{ open, trigger, panel, forceMount }}
          {...handlers}
          {...layer}
        >
          <LabelContext value={addLabel}>{element('div', attributes)}</LabelContext>
        </Layer>
      </div>
    </Portal>
  );
}

export function Modal(props: WindowProps): ReactElement {
  return (
    <Presence.Root present={props.state.open || !!props.content.forceMount}>
      <Window {...props} />
    </Presence.Root>
  );
}
