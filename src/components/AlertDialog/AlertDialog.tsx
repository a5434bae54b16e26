'use client';

import type { AlertDialogAction, AlertDialogCancel, AlertDialogTrigger } from 'radix-ui/alert-dialog';
import type { ComponentProps, MouseEvent, ReactElement, ReactNode } from 'react';
import { padded } from '../../looks/panel/padded.css.ts';
import { panel } from '../../looks/panel/panel.css.ts';
import { extentRules, type OpenProps } from '../../overlay/props.ts';
import type { LayerOptions } from '../../overlay/types.ts';
import { Part } from '../../primitives/Part.tsx';
import { scopeOf, withoutScope } from '../../primitives/scope.ts';
import { presetRules } from '../../props/preset.ts';
import { createResolver } from '../../props/resolver.ts';
import { createFamily, renderButton, useContent, useRoot, useTrigger } from '../Dialog/family.tsx';
import { dialog } from '../Dialog/modal.css.ts';
import { Modal, type ModalProps } from '../Dialog/modal.tsx';
import { useDescription, useTitle, type DescriptionProps, type TitleProps } from '../Dialog/text.tsx';
import { Confirm } from './Confirm.tsx';
import * as Primitive from './primitive.tsx';

export type { DescriptionProps, TitleProps };

const family = /* @__PURE__ */ createFamily('AlertDialog');
const resolveTitle = createResolver('dz-AlertDialog-Title', presetRules('size', 'mb', 'trim'));
const resolveDescription = createResolver('dz-AlertDialog-Description', presetRules('size'));

export interface RootProps extends OpenProps {
  children?: ReactNode;
}

/** A dialog that asks a question and waits for the answer. A click outside never closes it. */
export function Root(props: RootProps): ReactElement {
  return useRoot(family, Primitive.Root, props);
}

export interface TriggerProps extends ComponentProps<typeof AlertDialogTrigger> {}

/** Makes its child open the dialog. */
export function Trigger(props: TriggerProps): ReactElement {
  return useTrigger(family, Primitive.Trigger, props);
}

export interface ContentProps extends Omit<ModalProps, 'onPointerDownOutside' | 'onInteractOutside'> {
  /**
   * Lets Escape cancel. Without it, only a button closes the dialog.
   * @default true
   */
  closeOnEscape?: boolean;
}

const resolve = createResolver('dz-AlertDialog-Content', panel, padded, dialog, extentRules);

/** The window, with its backdrop and portal. Focus starts on Cancel. */
export function Content({ closeOnEscape = true, ...props }: ContentProps): ReactElement | null {
  const state = useContent(family, props);
  if (!state) return null;
  const layer: Partial<LayerOptions> = {
    entry: (panel) => panel.querySelector<HTMLElement>('[data-cancel]'),
    onDismiss: (cause) => cause === 'escape' && closeOnEscape && state.close(),
  };
  const content = { role: 'alertdialog', ...resolve(props) };
  return <Modal {...{ state, content, layer }} overlayClass="dz-AlertDialog-Overlay" />;
}

/** The question, which names the dialog to screen readers. */
export function Title(props: TitleProps): ReactElement {
  return useTitle('AlertDialog', Primitive.Title, resolveTitle(props));
}

/** What is at stake, which screen readers read after the title. */
export function Description(props: DescriptionProps): ReactElement {
  return useDescription('AlertDialog', Primitive.Description, resolveDescription(props));
}

export interface ActionProps extends Omit<ComponentProps<typeof AlertDialogAction>, 'onClick' | 'onError'> {
  /** Does the work. If it or the child's handler returns a promise, the dialog closes only once that resolves. */
  onClick?(this: void, event: MouseEvent<HTMLButtonElement>): unknown;
  /**
   * Called with the reason when that promise rejects. The dialog stays open.
   * @default console.error
   */
  onError?(this: void, error: unknown): void;
}

/** Makes its child confirm. A submit button closes the dialog once its form has submitted. */
export function Action(props: ActionProps): ReactElement {
  const { asChild: _asChild, onClick, ...rest } = withoutScope(props);
  return (
    <Part name="AlertDialog.Action" inside="Root" fallback={props.children}>
      <Primitive.Close {...scopeOf(props)} asChild>
        <Confirm {...rest} onConfirm={onClick} />
      </Primitive.Close>
    </Part>
  );
}

export interface CancelProps extends ComponentProps<typeof AlertDialogCancel> {}

/** Makes its child close the dialog without acting. */
export function Cancel(props: CancelProps): ReactElement {
  return renderButton('AlertDialog.Cancel', Primitive.Close, {
    ...props,
    'data-cancel': '',
  } as CancelProps);
}
