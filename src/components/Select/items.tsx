'use client';

import { createContext, use, useCallback, useId, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { ThickCheckIcon } from '../../looks/icons/Icons.tsx';
import { menuIndicator, menuLabel, menuMark, menuSeparator } from '../../menu/menu.css.ts';
import { useRow } from '../../menu/use-row.ts';
import { optionClass } from '../../picker/list.ts';
import { useComposedRefs } from '../../primitives/internal.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { warn } from '../../warn.ts';
import { InListContext, useSelect } from './context.ts';

export interface ItemProps extends NativeProps<'div'> {
  /** What the Select reports and submits. An empty string clears it. */
  value: string;
  /** Prevents choosing it. */
  disabled?: boolean;
  /** The text that typeahead matches, where the content is not plain text. */
  textValue?: string;
}

const resolveItem = /* @__PURE__ */ createResolver('dz-Select-Item', optionClass);

/** One choice. */
export function Item({ children, value, ...props }: ItemProps): ReactElement | null {
  const select = useSelect('Item');
  const isInList = use(InListContext);
  const items = select?.items;
  const disabled = Boolean(props.disabled || select?.input.disabled);
  const register = useCallback(
    (node: HTMLDivElement) => {
      if (!disabled) items?.set(node, value);
      return () => void items?.delete(node);
    },
    [items, value, disabled],
  );
  const ref = useComposedRefs(props.ref, register);
  const attributes = useRow({ ...resolveItem(props), ref, disabled }, select?.menu, () => {
    select?.choose(value);
    select?.menu.setOpen(false);
  });
  if (select && !isInList && process.env.NODE_ENV !== 'production')
    warn('Select.Item has no Select.Content above it, so it does nothing. Put it inside one.');
  const isChosen = value === select?.value;
  if (!select || !isInList || (!select.awake && !isChosen)) return null;
  const slot = isChosen && value !== '' && select.showsItem && select.valueNode;

  return (
    <>
      <div
        role="option"
        aria-selected={isChosen}
        data-state={isChosen ? 'checked' : 'unchecked'}
        {...attributes}
      >
        {isChosen && (
          <span aria-hidden className={`dz-Select-ItemIndicator ${menuIndicator}`}>
            <ThickCheckIcon className={`dz-Select-ItemIndicatorIcon ${menuMark}`} />
          </span>
        )}
        <span className="dz-Select-ItemText">{children}</span>
      </div>
      {slot && createPortal(<span>{children}</span>, slot)}
    </>
  );
}

/** The id by which a Label names its Group. */
const GroupContext = /* @__PURE__ */ createContext<string | undefined>(undefined);

const resolveGroup = /* @__PURE__ */ createResolver('dz-Select-Group');

export interface GroupProps extends NativeProps<'div'> {}

/** Holds related items, and the Label that names them. */
export function Group(props: GroupProps): ReactElement {
  const id = useId();
  return (
    <GroupContext value={id}>
      <div role="group" aria-labelledby={id} {...resolveGroup(props)} />
    </GroupContext>
  );
}

export interface LabelProps extends NativeProps<'div'> {}

const resolveLabel = /* @__PURE__ */ createResolver('dz-Select-Label', menuLabel);

/** Names the Group that it is in. */
export function Label(props: LabelProps): ReactElement {
  const id = use(GroupContext);
  if (!id && process.env.NODE_ENV !== 'production')
    warn('Select.Label has no Select.Group above it, so it names nothing. Put it inside one.');
  return <div id={id} {...resolveLabel(props)} />;
}

export interface SeparatorProps extends NativeProps<'div'> {}

const resolveSeparator = /* @__PURE__ */ createResolver('dz-Select-Separator', menuSeparator);

/** A line between items. */
export function Separator(props: SeparatorProps): ReactElement {
  return <div aria-hidden {...resolveSeparator(props)} />;
}
