'use client';

import {
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  Dialog,
  DialogTitle,
  DialogTrigger,
} from 'radix-ui/dialog';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { composeEventHandlers } from '../../primitives/internal.ts';
import { onlyElement } from '../../props/child.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Variant } from '../../props/variants.ts';
import { dialog } from './modal.css.ts';
import { renderModal, type ModalProps } from './modal.tsx';
import { renderDescription, renderTitle, type DescriptionProps, type TitleProps } from './text.tsx';
import { padded } from '../../looks/panel/padded.css.ts';
import { panel } from '../../looks/panel/panel.css.ts';
import { extentRules, type OpenProps } from '../../overlay/props.ts';
import { Part } from '../../primitives/Part.tsx';
import { sheet } from './Dialog.css.ts';
import { leaveToPopup, notePopup } from './popup-press.ts';

export type { DescriptionProps, TitleProps };

export interface RootProps extends OpenProps {
  children?: ReactNode;
}

/** A window over the page, which is out of use until the window closes. */
export function Root(props: RootProps): ReactElement {
  return (
    <Part name="Dialog.Root">
      <Dialog {...props} modal />
    </Part>
  );
}

export interface TriggerProps extends ComponentProps<typeof DialogTrigger> {}

/** Makes its child open the dialog. */
export function Trigger(props: TriggerProps): ReactElement {
  return (
    <Part name="Dialog.Trigger" inside="Root" fallback={props.children}>
      <DialogTrigger {...props} asChild={!!onlyElement(props.children)} />
    </Part>
  );
}

export interface ContentProps extends ModalProps {
  /** Makes it a sheet that slides in from this edge of the screen. */
  side?: Variant<typeof sheet, 'side'>;
  /** Called on a click outside, where `preventDefault()` keeps it open. */
  onPointerDownOutside?: ModalProps['onPointerDownOutside'];
}

const resolve = createResolver(panel, padded, dialog, sheet, extentRules);

/** The window, with its backdrop and portal. */
export function Content(props: ContentProps): ReactElement {
  const resolved = {
    'data-side': props.side,
    ...resolve(props),
    onPointerDownOutside: composeEventHandlers(props.onPointerDownOutside, leaveToPopup),
  };
  return (
    <Part name="Dialog.Content" inside="Root">
      {renderModal(DialogPortal, DialogOverlay, DialogContent, resolved, notePopup)}
    </Part>
  );
}

/** The heading, which names the dialog to screen readers. */
export function Title(props: TitleProps): ReactElement {
  return renderTitle('Dialog', DialogTitle, props);
}

/** Text that screen readers read after the title. */
export function Description(props: DescriptionProps): ReactElement {
  return renderDescription('Dialog', DialogDescription, props);
}

export interface CloseProps extends ComponentProps<typeof DialogClose> {}

/** Makes its child close the dialog. */
export function Close(props: CloseProps): ReactElement {
  return (
    <Part name="Dialog.Close" inside="Root" fallback={props.children}>
      <DialogClose {...props} asChild={!!onlyElement(props.children)} />
    </Part>
  );
}
