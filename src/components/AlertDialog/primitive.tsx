'use client';

// The Dialog primitive's parts in a scope of their own, so that a Dialog and an AlertDialog can nest.
// The AlertDialog primitive is the same thing, but no bundler can part it from its Content, which is
// 9 KB that we do not use.

import {
  createDialogScope,
  Dialog,
  DialogClose,
  DialogDescription,
  DialogTitle,
  DialogTrigger,
} from 'radix-ui/dialog';
import type { ComponentProps, ComponentType, FunctionComponent } from 'react';

const useScope = /* @__PURE__ */ createDialogScope();

/** What the hook from `createAlertDialogScope` gives. It has contexts for the Dialog primitive too. */
interface ScopeProps {
  __scopeAlertDialog?: Parameters<typeof useScope>[0];
}

function inScope<Props extends object>(Part: ComponentType<Props>): FunctionComponent<Props> {
  return function Scoped({ __scopeAlertDialog: scope, ...props }: Props & ScopeProps) {
    return <Part {...useScope(scope)} {...(props as Props)} />;
  };
}

type Like<Part extends ComponentType> = FunctionComponent<ComponentProps<Part>>;

export const Root: Like<typeof Dialog> = /* @__PURE__ */ inScope(Dialog);
export const Trigger: Like<typeof DialogTrigger> = /* @__PURE__ */ inScope(DialogTrigger);
export const Title: Like<typeof DialogTitle> = /* @__PURE__ */ inScope(DialogTitle);
export const Description: Like<typeof DialogDescription> = /* @__PURE__ */ inScope(DialogDescription);
export const Close: Like<typeof DialogClose> = /* @__PURE__ */ inScope(DialogClose);
