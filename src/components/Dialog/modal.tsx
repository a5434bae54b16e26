'use client';

import type { DialogContent, DialogOverlay, DialogPortal } from 'radix-ui/dialog';
import type { ComponentProps, ComponentType, MouseEvent, PointerEvent, ReactElement } from 'react';
import { composeEventHandlers } from '../../primitives/internal.ts';
import type { AsChildProps } from '../../props/element.ts';
import type { HeightProps, WidthProps } from '../../props/layout-props.ts';
import type { Variant } from '../../props/variants.ts';
import { returnFocus } from '../../overlay/focus-return.ts';
import type { padded } from '../../looks/panel/padded.css.ts';
import { withMotion, type PortalledProps } from '../../overlay/props.ts';
import { ThemeScope } from '../../overlay/ThemeScope.tsx';
import { checkParts } from './check-parts.ts';
import { backdrop, type dialog } from './modal.css.ts';
import { scopeOf } from './scope.ts';

// What Dialog and AlertDialog share. Each passes in its own primitive's parts.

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
  onOpenAutoFocus?: (event: Event) => void;
  /** Called before focus returns, which `preventDefault()` stops. */
  onCloseAutoFocus?: (event: Event) => void;
}

/** A press on the backdrop would otherwise leave nothing focused in a dialog that stays open. */
function keepFocus(event: MouseEvent): void {
  if (event.target === event.currentTarget) event.preventDefault();
}

export function renderModal(
  Portal: typeof DialogPortal,
  Overlay: typeof DialogOverlay,
  Content: ComponentType<PrimitiveContentProps>,
  { container, forceMount, ...props }: PrimitiveContentProps & PortalledProps & { className: string },
  onBackdropPress?: (event: PointerEvent) => void,
): ReactElement {
  const scope = scopeOf(props);
  return (
    <Portal {...scope} container={container} forceMount={forceMount || undefined}>
      <ThemeScope>
        <Overlay
          {...scope}
          ref={process.env.NODE_ENV === 'production' ? undefined : checkParts}
          className={backdrop}
          onPointerDownCapture={onBackdropPress}
          onMouseDown={keepFocus}
        >
          <Content
            {...props}
            className={withMotion(props.className, forceMount)}
            onCloseAutoFocus={composeEventHandlers(props.onCloseAutoFocus, returnFocus)}
          />
        </Overlay>
      </ThemeScope>
    </Portal>
  );
}
