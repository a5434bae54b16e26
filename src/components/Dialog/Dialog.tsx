'use client';

import * as Primitive from 'radix-ui/dialog';
import { composeEventHandlers } from 'radix-ui/internal';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { onlyElement } from '../../props/child.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Variant } from '../../props/variants.ts';
import { dialog } from '../private/dialog/dialog.css.ts';
import { renderModal, type ModalProps } from '../private/dialog/modal.tsx';
import {
  renderDescription,
  renderTitle,
  type DescriptionProps,
  type TitleProps,
} from '../private/dialog/text.tsx';
import { padded } from '../private/overlay/padded.css.ts';
import { panel } from '../private/overlay/panel.css.ts';
import { extentRules, type OpenProps } from '../private/overlay/props.ts';
import { Part } from '../private/Part.tsx';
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
      <Primitive.Root {...props} modal />
    </Part>
  );
}

export interface TriggerProps extends ComponentProps<typeof Primitive.Trigger> {}

/** Makes its child open the dialog. */
export function Trigger(props: TriggerProps): ReactElement {
  return (
    <Part name="Dialog.Trigger" inside="Root" fallback={props.children}>
      <Primitive.Trigger {...props} asChild={!!onlyElement(props.children)} />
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
      {renderModal(Primitive.Portal, Primitive.Overlay, Primitive.Content, resolved, notePopup)}
    </Part>
  );
}

/** The heading, which names the dialog to screen readers. */
export function Title(props: TitleProps): ReactElement {
  return renderTitle('Dialog', Primitive.Title, props);
}

/** Text that screen readers read after the title. */
export function Description(props: DescriptionProps): ReactElement {
  return renderDescription('Dialog', Primitive.Description, props);
}

export interface CloseProps extends ComponentProps<typeof Primitive.Close> {}

/** Makes its child close the dialog. */
export function Close(props: CloseProps): ReactElement {
  return (
    <Part name="Dialog.Close" inside="Root" fallback={props.children}>
      <Primitive.Close {...props} asChild={!!onlyElement(props.children)} />
    </Part>
  );
}
