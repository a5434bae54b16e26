'use client';

import {
  SelectGroup,
  SelectItem,
  SelectItemIndicator,
  SelectItemText,
  SelectLabel,
  SelectSeparator,
} from 'radix-ui/select';
import { useCallback, useRef, type ReactElement } from 'react';
import { useComposedRefs } from '../../primitives/internal.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { ThickCheckIcon } from '../../looks/icons/Icons.tsx';
import { menuIndicator, menuLabel, menuMark, menuSeparator } from '../../menu/menu.css.ts';
import { Part } from '../../primitives/Part.tsx';
import { optionClass } from '../../picker/list.ts';
import { useSelect } from './context.ts';

export interface ItemProps extends NativeProps<'div'> {
  /** What the Select reports and submits. An empty string clears it. */
  value: string;
  /** Prevents choosing it. */
  disabled?: boolean;
  /** The text that typeahead matches, where the content is not plain text. */
  textValue?: string;
}

const resolveItem = /* @__PURE__ */ createResolver(optionClass);

/** One choice. */
export function Item({ children, value, disabled, ...props }: ItemProps): ReactElement | null {
  const { awake, items, value: chosen } = useSelect('Item') ?? {};
  const register = useCallback(
    (node: HTMLDivElement) => {
      if (!disabled) items?.set(node, value);
      return () => void items?.delete(node);
    },
    [items, value, disabled],
  );
  const ref = useComposedRefs(props.ref, register);
  const pointed = useRef(false);
  if (!items || (!awake && value !== chosen)) return null;

  return (
    <Part name="Select.Item" inside="Content">
      <SelectItem
        aria-selected={value === chosen}
        {...resolveItem(props)}
        {...{ ref, value, disabled }}
        onPointerMove={(event) => {
          props.onPointerMove?.(event);
          pointed.current = true;
        }}
        onPointerLeave={(event) => {
          props.onPointerLeave?.(event);
          // A list that slides from under a resting mouse must keep the keyboard's highlight.
          if (!pointed.current) event.preventDefault();
          pointed.current = false;
        }}
      >
        <SelectItemIndicator className={menuIndicator}>
          <ThickCheckIcon className={menuMark} />
        </SelectItemIndicator>
        <SelectItemText>{children}</SelectItemText>
      </SelectItem>
    </Part>
  );
}

export interface GroupProps extends NativeProps<'div'> {}

/** Holds related items, and the Label that names them. */
export function Group(props: GroupProps): ReactElement {
  return (
    <Part name="Select.Group">
      <SelectGroup {...props} />
    </Part>
  );
}

export interface LabelProps extends NativeProps<'div'> {}

const resolveLabel = /* @__PURE__ */ createResolver(menuLabel);

/** Names the Group that it is in. */
export function Label(props: LabelProps): ReactElement {
  const attributes = resolveLabel(props);
  return (
    <Part name="Select.Label" inside="Group" fallback={<div {...attributes} />}>
      <SelectLabel {...attributes} />
    </Part>
  );
}

export interface SeparatorProps extends NativeProps<'div'> {}

const resolveSeparator = /* @__PURE__ */ createResolver(menuSeparator);

/** A line between items. */
export function Separator(props: SeparatorProps): ReactElement {
  return <SelectSeparator {...resolveSeparator(props)} />;
}
