'use client';

import { useDirection } from 'radix-ui/direction';
import { Slottable } from 'radix-ui/slot';
import {
  Fragment,
  useCallback,
  useLayoutEffect,
  useReducer,
  useState,
  type ComponentProps,
  type FocusEvent,
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
} from 'react';
import { composeEventHandlers, useComposedRefs } from '../primitives/internal.ts';
import { onlyElement } from '../props/child.ts';
import { element } from '../props/element.ts';
import { wrapText } from '../props/wrap-text.tsx';
import { flag, type DataAttributes } from './attributes.ts';
import { GroupContext, type GroupState } from './context.ts';
import { isChosen, itemsOf, moveFocus } from './keys.ts';
import type { ArrangedGroupProps } from './props.ts';

interface Props extends ArrangedGroupProps {
  root: RefObject<HTMLElement | null>;
  state: GroupState;
  /** Ties the group to its form. */
  input: ReactElement;
  /** Called with the item that a key has moved to. */
  onMove?: (item: HTMLElement) => void;
  /** Called with the enabled items whenever they may have changed. */
  onItems?: (items: HTMLElement[]) => void;
}

/** The element, focus and keys that every group of checkboxes or radios has. */
export function Group({
  root,
  state,
  input,
  onMove,
  onItems,
  name: _name,
  form,
  required,
  disabled,
  readOnly,
  orientation,
  dir,
  loop = true,
  children,
  ref,
  ...props
}: Props): ReactElement {
  const [focused, setFocused] = useState<string>();
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const refresh = useCallback(
    (changed: string) => {
      // The first items mount before the root has its ref, and need no second render.
      if (!root.current) return;
      rerender();
      // An item that is removed or disabled loses focus without a blur event.
      setFocused((value) => (value === changed ? undefined : value));
    },
    [root],
  );

  useLayoutEffect(() => {
    if (root.current) onItems?.(itemsOf(root.current));
  });

  function onFocus({ target, currentTarget }: FocusEvent): void {
    const items = itemsOf(currentTarget);
    // Form libraries call focus() on the root. Under a press it waits, as scrolling would lose the click.
    if (target !== currentTarget) setFocused(items.find((item) => item === target)?.value);
    else if (!target.matches(':active')) (items.find(isChosen) ?? items[0])?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const item = moveFocus(event, loop);
    if (item) onMove?.(item);
  }

  const Content = props.asChild && onlyElement(children) ? Slottable : Fragment;

  return (
    <GroupContext
      value={{ ...state, form, required, disabled, readOnly, refresh, tabStop: focused ?? state.tabStop }}
    >
      {element<ComponentProps<'div'> & DataAttributes>('div', {
        tabIndex: -1,
        dir: useDirection(dir),
        'aria-disabled': disabled || undefined,
        'data-choices': '',
        'data-orientation': orientation,
        'data-disabled': flag(disabled),
        'data-readonly': flag(readOnly),
        ...props,
        ref: useComposedRefs(root, ref),
        onFocus: composeEventHandlers(props.onFocus, onFocus),
        onBlur: composeEventHandlers(props.onBlur, () => setFocused(undefined)),
        onKeyDown: composeEventHandlers(props.onKeyDown, onKeyDown),
        children: [
          <Content key="items">{wrapText(children)}</Content>,
          <Fragment key="input">{input}</Fragment>,
        ],
      })}
    </GroupContext>
  );
}
