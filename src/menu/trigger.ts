import type { ComponentProps, MouseEvent, KeyboardEvent, Ref } from 'react';
import { openMenu, type MenuState } from './state.ts';

type ButtonProps = ComponentProps<'button'>;

/** Browsers send pointer events to a disabled button, and a trigger's child can be disabled on its own. */
function isIgnored(event: MouseEvent | KeyboardEvent): boolean {
  return event.defaultPrevented || event.currentTarget.matches(':disabled,[aria-disabled=true]');
}

/** The props that make a button open a menu. A mouse opens it on pressing, so that it can drag to an item; a finger, on tapping. */
export function menuButtonProps(menu: MenuState, props: ButtonProps, ref: Ref<HTMLElement>): ButtonProps {
  const { id, open, opening } = menu;
  const attributes = {
    type: 'button' as const,
    id,
    'aria-haspopup': 'menu' as const,
    'aria-expanded': open,
    'aria-controls': open ? `${id}-menu` : undefined,
    'data-state': open ? 'open' : 'closed',
    'data-disabled': props.disabled ? '' : undefined,
  };
  return Object.assign(attributes, props, {
    ref: ref as Ref<HTMLButtonElement>,
    onPointerDown(event) {
      props.onPointerDown?.(event);
      if (isIgnored(event) || event.button !== 0 || event.ctrlKey) return;
      const touched = event.pointerType === 'touch' || event.pointerType === 'pen';
      opening.current = { touched };
      if (touched) return;
      if (open) return menu.setOpen(false);
      // Otherwise the button takes focus back from the menu.
      event.preventDefault();
      openMenu(menu, {
        press: { clientX: event.clientX, clientY: event.clientY, target: null, chooseFrom: 0 },
      });
    },
    onClick(event) {
      props.onClick?.(event);
      if (isIgnored(event)) return;
      if (opening.current?.touched) {
        opening.current = {};
        menu.setOpen(!open);
      } else if (event.detail === 0 && !open) {
        // A screen reader, voice control or a script clicks without a pointer.
        openMenu(menu, { entry: 'first' });
      }
    },
    onKeyDown(event) {
      props.onKeyDown?.(event);
      const { key } = event;
      if (isIgnored(event) || !['Enter', ' ', 'ArrowDown', 'ArrowUp'].includes(key)) return;
      event.preventDefault();
      if (event.repeat) return;
      if (!open) openMenu(menu, { entry: key === 'ArrowUp' ? 'last' : 'first' });
      else if (!key.startsWith('Arrow')) menu.setOpen(false);
    },
  } satisfies ButtonProps);
}
