import type { KeyboardEvent as ReactKeyboardEvent } from 'react';

/** Whether a key belongs to an IME. Safari reports the one that confirms the text only by its code. */
export function isComposing(event: KeyboardEvent | ReactKeyboardEvent): boolean {
  const native = 'nativeEvent' in event ? event.nativeEvent : event;
  return native.isComposing || native.keyCode === 229;
}
