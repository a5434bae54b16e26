import * as React from 'react';

/** Stops a press before any handler hears of it. Other keys, such as Tab and Escape, go on. */
function ignorePress(event: React.SyntheticEvent): void {
  const { key } = event as React.KeyboardEvent;
  const presses = event.currentTarget.ariaHasPopup ? /^(Enter| |ArrowUp|ArrowDown)$/ : /^(Enter| )$/;
  if (key && !presses.test(key)) return;
  event.preventDefault();
  event.stopPropagation();
}

/**
 * The props that make a button do nothing and keep its focus, which `disabled` would drop. A click is
 * also how Enter in a field submits its form. There are none in a server component, which can have no
 * handlers, and whose React has no state.
 */
export const ignoresPresses: object | false = 'useState' in React && {
  'aria-disabled': true,
  disabled: undefined,
  onClickCapture: ignorePress,
  onAuxClickCapture: ignorePress,
  onDoubleClickCapture: ignorePress,
  onPointerDownCapture: ignorePress,
  onKeyDownCapture: ignorePress,
};
