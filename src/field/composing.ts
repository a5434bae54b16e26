import type { KeyboardEvent } from 'react';

/** Whether a key belongs to an IME. Safari reports the one that confirms the text only by its code. */
export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || nativeEvent.keyCode === 229;
}
