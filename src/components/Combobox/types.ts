import type { ReactNode } from 'react';
import type { NativeProps } from '../../props/polymorphic.ts';
import type { FrameProps, FrameWidthProps } from '../../field/frame.ts';

export interface ComboboxItem {
  /** What identifies the item, and is submitted. It must be unique. */
  value: string;
  /** What is shown and searched. Items may share one. */
  label: string;
  /** The heading to list it under. */
  group?: string;
  /** More words that find it. */
  keywords?: readonly string[];
  disabled?: boolean;
}

/** The text that a Combobox supplies. */
export interface ComboboxTexts {
  empty: ReactNode;
  loading: ReactNode;
  /** The name of the button that clears the value. */
  clear: string;
  /** The name of the button that opens the list. */
  toggle: string;
  /** The name of a chip's button. */
  remove: (label: string) => string;
  /** The row that `allowCreate` adds. */
  create: (text: string) => string;
  /** Announced as the search narrows. */
  results: (count: number) => string;
}

export type ValueOf<Multiple extends boolean> = Multiple extends true ? string[] : string;

export type RenderItem<Item> = (item: Item, state: { selected: boolean; highlighted: boolean }) => ReactNode;

export interface ComboboxProps<Item extends ComboboxItem = ComboboxItem, Multiple extends boolean = false>
  extends
    NativeProps<'input', 'size' | 'value' | 'defaultValue' | 'multiple' | 'children' | 'type' | 'width'>,
    FrameWidthProps,
    FrameProps<'Combobox'> {
  /** The choices, each with a `value` and a `label`. */
  items: readonly Item[] | undefined;
  /**
   * Allows several choices, shown as chips. The value is then an array.
   * @default false
   */
  multiple?: Multiple;
  /** The chosen value, when controlled. An empty string or `null` is no choice. */
  value?: Readonly<ValueOf<NoInfer<Multiple>>> | null;
  /** The value at first, and after the form is reset. */
  defaultValue?: Readonly<ValueOf<NoInfer<Multiple>>>;
  /** Called with the new value. */
  onValueChange?: (value: ValueOf<NoInfer<Multiple>>) => void;
  /** Called with the search text as it is typed, and with an empty string when it is dropped. */
  onSearchChange?: (search: string) => void;
  /** Replaces the built-in search. `false` shows all of `items`, for a server that does the searching. */
  filter?: false | ((item: Item, search: string) => boolean);
  /**
   * Shows that items are on their way.
   * @default false
   */
  loading?: boolean;
  /**
   * Offers the typed text as a new value.
   * @default false
   */
  allowCreate?: boolean;
  /** Called with the text when the user chooses it as a new value. */
  onCreate?: (text: string) => void;
  /**
   * Lets the user clear the value, with a button or by emptying the text.
   * @default true
   */
  clearable?: boolean;
  /** Gives the content of an item's row, in place of its label. */
  renderItem?: RenderItem<Item>;
  /** Whether the list is open, when controlled. */
  open?: boolean;
  /** Whether the list is open at first. */
  defaultOpen?: boolean;
  /** Called when the list opens or closes. */
  onOpenChange?: (open: boolean) => void;
  /** Replaces the built-in text: `empty`, `loading`, `clear`, `toggle`, `remove`, `create` and `results`. */
  texts?: Partial<ComboboxTexts>;
  /** The element to render the list into, instead of the body. */
  container?: Element | DocumentFragment | null;
}
