import { useState, type ComponentProps, type PointerEvent } from 'react';
import { focus } from '../overlay/dom.ts';
import { hasMoved } from '../overlay/input.ts';
import { composeEventHandlers } from '../primitives/internal.ts';
import { isAiming } from './aim.ts';
import { typedIn } from './rows.ts';
import type { MenuState } from './state.ts';

type RowAttributes = ComponentProps<'div'>;

export interface RowOptions extends RowAttributes {
  disabled?: boolean;
  textValue?: string;
}

/** The rows that the mouse has moved on. If a list slides from under a resting one, the keyboard keeps its place. */
const pointed = /* @__PURE__ */ new WeakSet<Element>();

const listOf = (row: Element): HTMLElement | null => row.closest('[role=menu],[role=listbox]');

/** The attributes of a row in a menu or a Select's list: focus is its highlight, and every way to choose it ends in a click. */
export function useRow(
  { disabled, textValue, ...props }: RowOptions,
  menu: MenuState | undefined,
  choose: (row: HTMLElement) => void,
): RowAttributes {
  const [isFocused, setIsFocused] = useState(false);
  const canPoint = (event: PointerEvent): boolean => event.pointerType === 'mouse' && !isAiming(event);

  const attributes = {
    tabIndex: -1,
    'aria-disabled': disabled || undefined,
    'data-disabled': disabled ? '' : undefined,
    'data-highlighted': isFocused ? '' : undefined,
    'data-text-value': textValue,
  };
  return Object.assign(attributes, props, {
    onFocus: composeEventHandlers(props.onFocus, (event) =>
      setIsFocused(event.target === event.currentTarget),
    ),
    onBlur: composeEventHandlers(props.onBlur, () => setIsFocused(false)),
    onMouseDown: composeEventHandlers(props.onMouseDown, (event) => disabled && event.preventDefault()),
    onPointerMove: composeEventHandlers(props.onPointerMove, (event) => {
      if (!canPoint(event)) return;
      pointed.add(event.currentTarget);
      focus(disabled ? listOf(event.currentTarget) : event.currentTarget);
    }),
    onPointerLeave: composeEventHandlers(props.onPointerLeave, (event) => {
      // A row keeps focus while its submenu is open, or the submenu would close.
      if (pointed.delete(event.currentTarget) && isFocused && !props['aria-expanded'])
        focus(listOf(event.currentTarget));
    }),
    onPointerUp: composeEventHandlers(props.onPointerUp, (event) => {
      // A press that began elsewhere, as on the trigger, and was dragged here.
      const press = menu?.opening.current?.press;
      if (!press || event.timeStamp < press.chooseFrom || !hasMoved(press, event)) return;
      if (!event.currentTarget.contains(press.target)) event.currentTarget.click();
    }),
    onClickCapture(event) {
      props.onClickCapture?.(event);
      // A list that has closed stays on the page as it animates out.
      if (!disabled && menu?.open !== false) return;
      // Neither the app's `onClick` nor a link may act.
      event.preventDefault();
      event.stopPropagation();
    },
    onClick: composeEventHandlers(props.onClick, (event) => {
      if (event.currentTarget.contains(event.target as Node)) choose(event.currentTarget);
    }),
    onKeyDown: composeEventHandlers(props.onKeyDown, (event) => {
      const { key, target, currentTarget: row } = event;
      if (target !== row || !(key === 'Enter' || (key === ' ' && !typedIn(listOf(row) ?? row)))) return;
      event.preventDefault();
      // The key that opened the list may still be held.
      if (!event.repeat) row.click();
    }),
  } satisfies RowAttributes);
}
