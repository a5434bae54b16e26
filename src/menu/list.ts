import type { ComponentProps } from 'react';
import { composeEventHandlers } from '../primitives/internal.ts';
import { findByKey } from './rows.ts';
import type { MenuState } from './state.ts';
import { leaveOnTab } from './tab.ts';

type ListAttributes = ComponentProps<'div'>;

/** The attributes of a panel of rows: a menu, a submenu or a Select's list. */
export function listProps(menu: MenuState, props: ListAttributes, loop?: boolean): ListAttributes {
  return {
    tabIndex: -1,
    onKeyDown: composeEventHandlers(props.onKeyDown, (event) => {
      leaveOnTab(event, menu);
      findByKey(event.currentTarget, event, loop)?.focus();
    }),
    onPointerDownCapture(event) {
      props.onPointerDownCapture?.(event);
      const { clientX, clientY, target } = event;
      menu.opening.current = {
        ...menu.opening.current,
        press: { clientX, clientY, target: target as Node, chooseFrom: 0 },
      };
    },
    onPointerUp(event) {
      props.onPointerUp?.(event);
      delete menu.opening.current?.press;
    },
  };
}
