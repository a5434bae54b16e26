'use client';

import {
  AlertDialogAction,
  AlertDialogCancel,
  AlertDialogContent,
  AlertDialogDescription,
  AlertDialogOverlay,
  AlertDialogPortal,
  AlertDialog,
  AlertDialogTitle,
  AlertDialogTrigger,
} from 'radix-ui/alert-dialog';
import type { ComponentProps, MouseEvent, ReactElement, ReactNode } from 'react';
import { composeEventHandlers } from '../../primitives/internal.ts';
import { onlyElement } from '../../props/child.ts';
import { createResolver } from '../../props/resolver.ts';
import { dialog } from '../Dialog/modal.css.ts';
import { renderModal, type ModalProps } from '../Dialog/modal.tsx';
import { scopeOf } from '../Dialog/scope.ts';
import { renderDescription, renderTitle, type DescriptionProps, type TitleProps } from '../Dialog/text.tsx';
import { padded } from '../../looks/panel/padded.css.ts';
import { panel } from '../../looks/panel/panel.css.ts';
import { extentRules, type OpenProps } from '../../overlay/props.ts';
import { Part } from '../../primitives/Part.tsx';
import { Confirm } from './Confirm.tsx';

export type { DescriptionProps, TitleProps };

export interface RootProps extends OpenProps {
  children?: ReactNode;
}

/** A dialog that asks a question and waits for the answer. A click outside never closes it. */
export function Root(props: RootProps): ReactElement {
  return (
    <Part name="AlertDialog.Root">
      <AlertDialog {...props} />
    </Part>
  );
}

export interface TriggerProps extends ComponentProps<typeof AlertDialogTrigger> {}

/** Makes its child open the dialog. */
export function Trigger(props: TriggerProps): ReactElement {
  return (
    <Part name="AlertDialog.Trigger" inside="Root" fallback={props.children}>
      <AlertDialogTrigger {...props} asChild={!!onlyElement(props.children)} />
    </Part>
  );
}

export interface ContentProps extends Omit<ModalProps, 'onPointerDownOutside' | 'onInteractOutside'> {
  /**
   * Lets Escape cancel. Without it, only a button closes the dialog.
   * @default true
   */
  closeOnEscape?: boolean;
}

const resolve = createResolver(panel, padded, dialog, extentRules);

/** The window, with its backdrop and portal. Focus starts on Cancel. */
export function Content({ closeOnEscape = true, ...props }: ContentProps): ReactElement {
  return (
    <Part name="AlertDialog.Content" inside="Root">
      {renderModal(AlertDialogPortal, AlertDialogOverlay, AlertDialogContent, {
        ...resolve(props),
        onEscapeKeyDown: composeEventHandlers(props.onEscapeKeyDown, (event) => {
          if (!closeOnEscape) event.preventDefault();
        }),
        // The primitive goes on to focus Cancel, but where there is none it would leave focus on the page.
        onOpenAutoFocus: composeEventHandlers(props.onOpenAutoFocus, (event) => {
          (event.target as HTMLElement).focus({ preventScroll: true });
        }),
      })}
    </Part>
  );
}

/** The question, which names the dialog to screen readers. */
export function Title(props: TitleProps): ReactElement {
  return renderTitle('AlertDialog', AlertDialogTitle, props);
}

/** What is at stake, which screen readers read after the title. */
export function Description(props: DescriptionProps): ReactElement {
  return renderDescription('AlertDialog', AlertDialogDescription, props);
}

export interface ActionProps extends Omit<ComponentProps<typeof AlertDialogAction>, 'onClick' | 'onError'> {
  /** Does the work. If it or the child's handler returns a promise, the dialog closes only once that resolves. */
  onClick?: (event: MouseEvent<HTMLButtonElement>) => unknown;
  /**
   * Called with the reason when that promise rejects. The dialog stays open.
   * @default console.error
   */
  onError?: (error: unknown) => void;
}

/** Makes its child confirm. A submit button closes the dialog once its form has submitted. */
export function Action(props: ActionProps): ReactElement {
  const {
    __scopeAlertDialog,
    asChild: _asChild,
    onClick,
    ...rest
  } = props as ActionProps & { __scopeAlertDialog?: unknown };
  return (
    <Part name="AlertDialog.Action" inside="Root" fallback={props.children}>
      <AlertDialogAction {...scopeOf(props)} asChild>
        <Confirm {...rest} onConfirm={onClick} />
      </AlertDialogAction>
    </Part>
  );
}

export interface CancelProps extends ComponentProps<typeof AlertDialogCancel> {}

/** Makes its child close the dialog without acting. */
export function Cancel(props: CancelProps): ReactElement {
  return (
    <Part name="AlertDialog.Cancel" inside="Root Content" fallback={props.children}>
      <AlertDialogCancel {...props} asChild={!!onlyElement(props.children)} />
    </Part>
  );
}
