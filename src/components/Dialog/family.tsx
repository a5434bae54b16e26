'use client';

// What Dialog, AlertDialog and Popover share. Each keeps its primitive's Root, Trigger, Close, Title and
// Description, so that those mix with a bare primitive's. Content is ours, as the primitive's cannot be
// parted from its own stack of layers.

import {
  createContext,
  use,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentProps,
  type ComponentType,
  type Context,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Anchor } from '../../overlay/Floating.tsx';
import type { OpenProps } from '../../overlay/props.ts';
import { useComposedRefs, useControllableState } from '../../primitives/internal.ts';
import { Part } from '../../primitives/Part.tsx';
import { scoped } from '../../primitives/scope.ts';
import { onlyElement } from '../../props/child.ts';
import { warn } from '../../warn.ts';

export interface DialogState {
  open: boolean;
  close: () => void;
  modal: boolean | undefined;
  id: string;
  /** Content tells of an id that the app gave it. */
  setId: (id: string | undefined) => void;
  trigger: RefObject<HTMLButtonElement | null>;
  anchor: RefObject<Anchor | null>;
}

type RootProps = OpenProps & { children?: ReactNode; modal?: boolean };
type ButtonProps = ComponentProps<'button'> & { asChild?: boolean };

export interface Family {
  name: string;
  context: Context<DialogState | undefined>;
}

export function createFamily(name: string): Family {
  return { name, context: createContext<DialogState | undefined>(undefined) };
}

export function useDialog({ name, context }: Family, props: object): DialogState | undefined {
  return use(scoped(context, props, name));
}

export function useRoot(
  { name, context }: Family,
  Primitive: ComponentType<RootProps>,
  props: RootProps,
): ReactElement {
  const [open, setOpen] = useControllableState({
    prop: props.open,
    defaultProp: props.defaultOpen ?? false,
    onChange: props.onOpenChange,
    caller: name,
  });
  const usualId = useId();
  const [id, setId] = useState<string>();
  const value: DialogState = {
    open,
    close: () => setOpen(false),
    modal: props.modal,
    id: id ?? usualId,
    setId,
    trigger: useRef(null),
    anchor: useRef(null),
  };
  return (
    <Part name={`${name}.Root`}>
      <Primitive {...props} open={open} onOpenChange={setOpen}>
        {jsx(scoped(context, props, name), { value, children: props.children })}
      </Primitive>
    </Part>
  );
}

export function useTrigger(
  family: Family,
  Primitive: ComponentType<ButtonProps>,
  props: ButtonProps,
): ReactElement {
  const state = useDialog(family, props);
  const ref = useComposedRefs(props.ref, state?.trigger);
  return renderButton(`${family.name}.Trigger`, Primitive, {
    ...(state?.open && { 'aria-controls': state.id }),
    ...props,
    ref,
  });
}

/** A part that merges into its one child element, or else is a plain button. */
export function renderButton(
  name: string,
  Primitive: ComponentType<ButtonProps>,
  props: ButtonProps,
): ReactElement {
  return (
    <Part name={name} inside="Root" fallback={props.children}>
      <Primitive {...props} asChild={!!onlyElement(props.children)} />
    </Part>
  );
}

/** The Root's state, for a Content. Without a Root it warns. */
export function useContent(family: Family, props: { id?: string }): DialogState | undefined {
  const state = useDialog(family, props);
  const setId = state?.setId;
  useLayoutEffect(() => setId?.(props.id), [setId, props.id]);
  if (!state && process.env.NODE_ENV !== 'production')
    warn(
      `${family.name}.Content has no ${family.name}.Root above it, so it does nothing. Put it inside one.`,
    );
  return state;
}
