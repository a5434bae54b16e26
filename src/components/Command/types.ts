import type { ReactNode } from 'react';
import type { GroupTexts } from '../../locale/types.ts';
import type { OpenProps, PortalledProps } from '../../overlay/props.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import type { ColorProps } from '../../props/scope.ts';

export interface CommandItem {
  /** What is shown and searched. */
  label: string;
  /** Tells the item from others as `items` change. Without it the group and the label do. */
  value?: string;
  /** The heading to list it under. */
  group?: string;
  /** Shown before the label. */
  icon?: ReactNode;
  /** Keys to show at the end of the row. Binding them is up to you. */
  shortcut?: ReactNode;
  /** More words that find it. */
  keywords?: readonly string[];
  disabled?: boolean;
  /** Called when it is chosen, as the palette closes. */
  onSelect?: () => void;
}

export interface SearchProps {
  /** The commands. */
  items: readonly CommandItem[] | undefined;
  /** Called with the search text as it is typed, and with an empty string when the palette has closed. */
  onSearchChange?: (search: string) => void;
  /** Replaces the built-in search. `false` shows all of `items`, for a server that does the searching. */
  filter?: false | ((item: CommandItem, search: string) => boolean);
  /**
   * Shows that items are on their way.
   * @default false
   */
  loading?: boolean;
  /** Replaces the locale's hint in the search field. */
  placeholder?: string;
  /** Replaces the locale's words for a search that finds nothing. */
  empty?: ReactNode;
  /** Replaces the locale's texts: `label`, `placeholder` and `close`. */
  texts?: GroupTexts<'command'>;
}

export interface CommandProps
  extends NativeProps<'div'>, SearchProps, OpenProps, Pick<PortalledProps, 'container'>, ColorProps {
  /**
   * The keys that open and close it, or `false` for none. `Mod` is Control or Command.
   * @default 'Mod+K'
   */
  hotkey?: string | false;
  /** A button that opens it. */
  children?: ReactNode;
}
