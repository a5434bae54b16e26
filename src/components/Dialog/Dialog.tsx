'use client';

import { Dialog, DialogClose, DialogDescription, DialogTitle, DialogTrigger } from 'radix-ui/dialog';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { padded } from '../../looks/panel/padded.css.ts';
import { panel } from '../../looks/panel/panel.css.ts';
import { extentRules, type OpenProps } from '../../overlay/props.ts';
import { presetRules } from '../../props/preset.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Variant } from '../../props/variants.ts';
import { dialog } from './modal.css.ts';
import { sheet } from './Dialog.css.ts';
import { createFamily, renderButton, useContent, useRoot, useTrigger } from './family.tsx';
import { Modal, type ModalProps } from './modal.tsx';
import { useDescription, useTitle, type DescriptionProps, type TitleProps } from './text.tsx';

export type { DescriptionProps, TitleProps };

const family = /* @__PURE__ */ createFamily('Dialog');
const resolveTitle = createResolver('dz-Dialog-Title', presetRules('size', 'mb', 'trim'));
const resolveDescription = createResolver('dz-Dialog-Description', presetRules('size'));

export interface RootProps extends OpenProps {
  children?: ReactNode;
}

/** A window over the page, which is out of use until the window closes. */
export function Root(props: RootProps): ReactElement {
  return useRoot(family, Dialog, props);
}

export interface TriggerProps extends ComponentProps<typeof DialogTrigger> {}

/** Makes its child open the dialog. */
export function Trigger(props: TriggerProps): ReactElement {
  return useTrigger(family, DialogTrigger, props);
}

export interface ContentProps extends ModalProps {
  /** Makes it a sheet that slides in from this edge of the screen. */
  side?: Variant<typeof sheet, 'side'>;
  /** Called on a click outside, where `preventDefault()` keeps it open. */
  onPointerDownOutside?: ModalProps['onPointerDownOutside'];
}

const resolve = createResolver('dz-Dialog-Content', panel, padded, dialog, sheet, extentRules);

/** The window, with its backdrop and portal. */
export function Content(props: ContentProps): ReactElement | null {
  const state = useContent(family, props);
  if (!state) return null;
  const content = { 'data-side': props.side, ...resolve(props) };
  return <Modal {...{ state, content }} overlayClass="dz-Dialog-Overlay" />;
}

/** The heading, which names the dialog to screen readers. */
export function Title(props: TitleProps): ReactElement {
  return useTitle('Dialog', DialogTitle, resolveTitle(props));
}

/** Text that screen readers read after the title. */
export function Description(props: DescriptionProps): ReactElement {
  return useDescription('Dialog', DialogDescription, resolveDescription(props));
}

export interface CloseProps extends ComponentProps<typeof DialogClose> {}

/** Makes its child close the dialog. */
export function Close(props: CloseProps): ReactElement {
  return renderButton('Dialog.Close', DialogClose, props);
}
