import type { ReactNode } from 'react';
import type { FrameProps, FrameWidthProps } from '../../field/frame.ts';
import type { NativeProps } from '../../props/polymorphic.ts';

/** What the fields that read their text as a value take, apart from the value itself. */
export interface ParsedFieldProps<Name extends string = never>
  extends
    NativeProps<'input', 'size' | 'type' | 'value' | 'defaultValue' | 'min' | 'max' | 'step' | 'width'>,
    FrameProps<Name>,
    FrameWidthProps {
  /** `TextField.Slot`s to show beside the text. */
  children?: ReactNode;
}

export interface Typing {
  /** Whether the user has left the field or pressed Enter. Until then the text may be the start of a longer one. */
  isFinished: boolean;
  /** What the user has put in since the field last wrote the text. */
  entered: string;
}

/** How a kind of value goes to text and back. */
export interface Codec<Value> {
  format: (value: Value) => string;
  read: (text: string, typing: Typing) => Value | undefined;
  /** The message for text that `read` gives no value for. */
  unreadable: () => string;
  /** The message for a value that is not allowed. */
  problem: (value: Value, isTyped: boolean) => string | undefined;
}
